package org.scarp.lem.slice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.GeometryException;
import org.scarp.ground.Point;
import org.scarp.ground.Section;
import org.scarp.ground.Side;

/**
 * The surface of the Uplift-Van method: a level bar, and at each end of it an arc up to the ground.
 */
public record TwoArcs(Point leftCentre, Point rightCentre, double level, Point left, Point right)
    implements SlipSurface {
  /** Of each arc, where it is stored or drawn as a line. */
  private static final int CHORDS = 16;

  /**
   * The part that lies in the ground; of several, the largest.
   *
   * @throws GeometryException if the centres are misplaced, or it does not enter and leave the
   *     ground
   */
  public static TwoArcs of(Section section, Point leftCentre, Point rightCentre, double level) {
    if (leftCentre.x() > rightCentre.x() || Math.min(leftCentre.y(), rightCentre.y()) <= level) {
      throw new GeometryException(
          "both centres must lie above the bar, and the left one not to the right of the other");
    }
    Point left = new Point(leftCentre.x() - (leftCentre.y() - level), leftCentre.y());
    Point right = new Point(rightCentre.x() + (rightCentre.y() - level), rightCentre.y());
    return Outcrops.of(section, new TwoArcs(leftCentre, rightCentre, level, left, right))
        .map(ends -> new TwoArcs(leftCentre, rightCentre, level, ends.left(), ends.right()))
        .orElseThrow(
            () ->
                new GeometryException(
                    "the arcs about "
                        + leftCentre
                        + " and "
                        + rightCentre
                        + " must each cross the ground below their centre, within the section"));
  }

  /** The one that leaves its bar at these abscissae, and ends at these points above the bar. */
  public static TwoArcs through(
      Point left, double barFrom, double barTo, Point right, double level) {
    return new TwoArcs(
        centre(left, barFrom, level), centre(right, barTo, level), level, left, right);
  }

  private static Point centre(Point end, double x, double level) {
    double run = x - end.x();
    double rise = end.y() - level;
    return new Point(x, level + (run * run + rise * rise) / (2 * rise));
  }

  Point centreOn(Side side) {
    return side == Side.LEFT ? leftCentre : rightCentre;
  }

  @Override
  public @Nullable Arc arcAt(double x) {
    return x < leftCentre.x() ? about(leftCentre) : x > rightCentre.x() ? about(rightCentre) : null;
  }

  private Arc about(Point centre) {
    return new Arc(centre, centre.y() - level, left, right);
  }

  @Override
  public double levelAt(double x) {
    Arc arc = arcAt(x);
    return arc == null ? level : arc.levelAt(x);
  }

  @Override
  public double lowestLevel() {
    return levelAt(Math.max(left.x(), Math.min(right.x(), leftCentre.x())));
  }

  @Override
  public List<Point> corners() {
    List<Point> line = new ArrayList<>(List.of(left));
    for (int step = -CHORDS + 1; step <= 0; step++) {
      add(line, leftCentre, left, -step);
    }
    for (int step = 0; step < CHORDS; step++) {
      add(line, rightCentre, right, step);
    }
    line.add(right);
    return line;
  }

  /** The point so many chords from the bar toward one end. */
  private void add(List<Point> line, Point centre, Point end, int chords) {
    double angle = StrictMath.atan2(end.x() - centre.x(), centre.y() - end.y());
    double x = centre.x() + (centre.y() - level) * StrictMath.sin(angle * chords / CHORDS);
    if (x > line.get(line.size() - 1).x() && x < right.x()) {
      line.add(new Point(x, levelAt(x)));
    }
  }

  @Override
  public double[] joints() {
    return new double[] {leftCentre.x(), rightCentre.x()};
  }

  @Override
  public void crossings(double fromX, double fromY, double toX, double toY, DoubleConsumer found) {
    if (fromX < leftCentre.x()) {
      about(leftCentre)
          .crossings(
              fromX, fromY, toX, toY, within(Double.NEGATIVE_INFINITY, leftCentre.x(), found));
    }
    if (toX > rightCentre.x()) {
      about(rightCentre)
          .crossings(
              fromX, fromY, toX, toY, within(rightCentre.x(), Double.POSITIVE_INFINITY, found));
    }
    if (fromY != toY && (fromY - level) * (toY - level) <= 0) {
      within(leftCentre.x(), rightCentre.x(), found)
          .accept(fromX + (toX - fromX) * (level - fromY) / (toY - fromY));
    }
  }

  private static DoubleConsumer within(double from, double to, DoubleConsumer found) {
    return x -> {
      if (from <= x && x <= to) {
        found.accept(x);
      }
    };
  }
}
