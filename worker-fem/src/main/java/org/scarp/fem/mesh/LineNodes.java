package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.scarp.ground.Point;

/**
 * The coarse mesh's nodes on the lines of a skeleton. Where two lines are close, the nodes of one
 * are repeated straight across on the other, so that a seam of any thinness is cut into rectangles.
 */
final class LineNodes {
  /** Lines closer than this many spacings get facing nodes. */
  private static final double REACH = 0.75;

  /** Lines that meet at more than about 30 degrees do not face each other. */
  private static final double FACING_SINE = 0.5;

  /** A node is unmatched if the nearest one across is this many times further along than across. */
  private static final double SKEW = 2;

  /** Each pass carries an unmatched node through at least one more seam of a stack. */
  private static final int MATCHING_PASSES = 4;

  private final Skeleton skeleton;
  private final Spacing spacing;
  private final List<Node> nodes = new ArrayList<>();

  /** For each line, the indices of its nodes by their fraction of the way along it. */
  private final Map<LineSegment, NavigableMap<Double, Integer>> stations = new LinkedHashMap<>();

  /**
   * A node, in the frame and in the section.
   *
   * @param line the line that the node divides; null at a corner
   */
  record Node(Coordinate place, Point exact, double spacing, @Nullable LineSegment line) {}

  LineNodes(Skeleton skeleton, Spacing spacing) {
    this.skeleton = skeleton;
    this.spacing = spacing;
    // A long line divides most evenly, so it sets the pattern for the short ones beside it.
    List<LineSegment> lines = new ArrayList<>(skeleton.lines());
    lines.sort(Comparator.comparingDouble(LineSegment::getLength).reversed());
    Map<Coordinate, Integer> corners = new HashMap<>();
    for (LineSegment line : lines) {
      NavigableMap<Double, Integer> ends = new TreeMap<>();
      ends.put(0.0, corners.computeIfAbsent(line.p0, end -> add(end, skeleton.exact(end), null)));
      ends.put(1.0, corners.computeIfAbsent(line.p1, end -> add(end, skeleton.exact(end), null)));
      stations.put(line, ends);
    }
    stations.forEach(
        (line, along) -> {
          repeatCloseNodes(line, along, (node, across) -> Math.min(0.45 * node.spacing(), across));
          List<Double> fixed = List.copyOf(along.keySet());
          for (int i = 1; i < fixed.size(); i++) {
            fill(line, along, fixed.get(i - 1), fixed.get(i));
          }
        });
    int before = 0;
    for (int pass = 0; pass < MATCHING_PASSES && nodes.size() > before; pass++) {
      before = nodes.size();
      stations.forEach(
          (line, along) -> repeatCloseNodes(line, along, (node, across) -> SKEW * across));
    }
  }

  List<Node> nodes() {
    return nodes;
  }

  /** For each line, the indices of the nodes along it. */
  List<List<Integer>> chains() {
    return stations.values().stream().map(along -> List.copyOf(along.values())).toList();
  }

  private int add(Coordinate place, Point exact, @Nullable LineSegment line) {
    nodes.add(new Node(place, exact, spacing.at(place), line));
    Mesh.requireWithinLimit(nodes.size());
    return nodes.size() - 1;
  }

  private void divide(LineSegment line, NavigableMap<Double, Integer> along, double fraction) {
    along.put(fraction, add(line.pointAlong(fraction), skeleton.exact(line, fraction), line));
  }

  /**
   * Divides a line at the feet of the nodes close to it, corners first.
   *
   * @param leastGap for a node and its distance from the line, how near its foot a division must be
   *     to serve instead
   */
  private void repeatCloseNodes(
      LineSegment line,
      NavigableMap<Double, Integer> along,
      ToDoubleBiFunction<Node, Double> leastGap) {
    List<Node> close =
        nodes.stream()
            .filter(node -> !line.equals(node.line()))
            .filter(node -> line.distance(node.place()) < REACH * node.spacing())
            .filter(node -> node.line() == null || Spacing.sine(line, node.line()) < FACING_SINE)
            .sorted(
                Comparator.comparing((Node node) -> node.line() != null)
                    .thenComparingDouble(node -> line.distance(node.place())))
            .toList();
    for (Node node : close) {
      double foot = line.projectionFactor(node.place());
      if (foot > 0 && foot < 1) {
        double gap = Math.min(foot - along.floorKey(foot), along.ceilingKey(foot) - foot);
        double across = line.distance(node.place());
        // Leaving the foot out skews the seam by across / gap. Putting it in makes a needle of
        // gap / spacing outside, which is the worse of the two at a small gap.
        double needle = Math.min(0.7 * Math.sqrt(across * node.spacing()), 0.2 * node.spacing());
        if (gap * line.getLength() > Math.max(needle, leastGap.applyAsDouble(node, across))) {
          divide(line, along, foot);
        }
      }
    }
  }

  /** Divides a line between two fractions, in equal steps of the integral of 1 / spacing. */
  private void fill(
      LineSegment line, NavigableMap<Double, Integer> along, double start, double end) {
    List<Double> marks = new ArrayList<>();
    double stepsPerSpacing = 8;
    double at = start;
    double steps = 0;
    while (at < end) {
      marks.add(at);
      double step = spacing.at(line.pointAlong(at)) / stepsPerSpacing / line.getLength();
      steps += Math.min(1, (end - at) / step);
      at += step;
    }
    marks.add(at);
    long parts = Math.round(steps / stepsPerSpacing);
    for (int part = 1; part < parts; part++) {
      double position = steps * part / parts;
      int mark = (int) position;
      double step = marks.get(mark + 1) - marks.get(mark);
      divide(line, along, marks.get(mark) + (position - mark) * step);
    }
  }
}
