package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.quadtree.Quadtree;

/**
 * The coarse mesh's nodes between the lines. They advance from the lines in square rows, so that
 * their Delaunay triangles are right-angled and pair into squares.
 */
final class InnerNodes {
  /** The least distance from another node, in spacings. */
  private static final double NODE_CLEARANCE = 0.72;

  /** The least distance from a line, in spacings. */
  private static final double LINE_CLEARANCE = 0.55;

  private final Skeleton skeleton;
  private final Spacing spacing;
  private final Quadtree placed = new Quadtree();
  private final PriorityQueue<Seed> front =
      new PriorityQueue<>(Comparator.comparingDouble(Seed::delay).thenComparingInt(Seed::order));
  private int count;

  /** A node that has yet to offer its four neighbours. */
  private record Seed(Coordinate place, double delay, int order) {}

  private InnerNodes(Skeleton skeleton, Spacing spacing) {
    this.skeleton = skeleton;
    this.spacing = spacing;
  }

  static List<Coordinate> of(Skeleton skeleton, Spacing spacing, LineNodes lineNodes) {
    InnerNodes nodes = new InnerNodes(skeleton, spacing);
    for (LineNodes.Node node : lineNodes.nodes()) {
      nodes.place(node.place(), node.spacing());
    }
    return nodes.advance();
  }

  private List<Coordinate> advance() {
    List<Coordinate> inner = new ArrayList<>();
    while (!front.isEmpty()) {
      Seed seed = front.remove();
      double angle = rowAngle(seed.place());
      double here = spacing.at(seed.place());
      for (int turn = 0; turn < 4; turn++) {
        double heading = angle + turn * Math.PI / 2;
        double step = spacing.at(moved(seed.place(), heading, here / 2));
        Coordinate candidate = moved(seed.place(), heading, step);
        if (isFree(candidate, step)) {
          inner.add(candidate);
          place(candidate, seed.delay() + step);
        }
      }
    }
    return inner;
  }

  private void place(Coordinate node, double delay) {
    placed.insert(new Envelope(node), node);
    front.add(new Seed(node, delay, count++));
    Mesh.requireWithinLimit(count);
  }

  private boolean isFree(Coordinate candidate, double step) {
    Envelope around = new Envelope(candidate);
    around.expandBy(NODE_CLEARANCE * step);
    for (Object node : placed.query(around)) {
      if (candidate.distance((Coordinate) node) < NODE_CLEARANCE * step) {
        return false;
      }
    }
    return skeleton.soilAt(candidate) != Skeleton.OUTSIDE
        && skeleton.lines().stream()
            .allMatch(line -> line.distance(candidate) >= LINE_CLEARANCE * step);
  }

  /** The mean direction of the lines nearby, where directions a right angle apart are the same. */
  private double rowAngle(Coordinate point) {
    double cosines = 0;
    double sines = 0;
    for (LineSegment line : skeleton.lines()) {
      double length = line.getLength();
      double distance = line.distance(point) + 1e-9;
      double weight = Math.min(length, distance) / (distance * distance * distance * distance);
      double cosine = (line.p1.x - line.p0.x) / length;
      double sine = (line.p1.y - line.p0.y) / length;
      cosines += weight * (1 - 8 * sine * sine * cosine * cosine); // of four times the angle
      sines += weight * 4 * sine * cosine * (cosine * cosine - sine * sine);
    }
    return StrictMath.atan2(sines, cosines) / 4;
  }

  private static Coordinate moved(Coordinate from, double heading, double distance) {
    return new Coordinate(
        from.x + distance * StrictMath.cos(heading), from.y + distance * StrictMath.sin(heading));
  }
}
