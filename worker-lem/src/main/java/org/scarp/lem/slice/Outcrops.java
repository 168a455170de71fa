package org.scarp.lem.slice;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Section;

/** The two places where a curve enters and leaves the ground. */
record Outcrops(Point left, Point right) {
  /** The ends of the stretch under the ground that cuts off most. */
  static Optional<Outcrops> of(Section section, SlipSurface curve) {
    Polyline ground = section.ground();
    Optional<Outcrops> largest = Optional.empty();
    double largestSize = 0;
    double left = Double.NaN;
    for (double right : meetings(section, curve)) {
      double middle = (left + right) / 2;
      double size = (right - left) * (ground.levelAt(middle) - curve.levelAt(middle));
      if (size > largestSize) {
        largestSize = size;
        largest =
            Optional.of(
                new Outcrops(
                    new Point(left, curve.levelAt(left)), new Point(right, curve.levelAt(right))));
      }
      left = right;
    }
    return largest;
  }

  private static TreeSet<Double> meetings(Section section, SlipSurface curve) {
    TreeSet<Double> meetings = new TreeSet<>();
    List<Point> points = section.ground().points();
    double tolerance = section.tolerance();
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      if (from.x() < to.x()) {
        curve.crossings(from.x(), from.y(), to.x(), to.y(), meetings::add);
      } else if (spans(curve, to.x())
          && (curve.levelAt(to.x()) - from.y()) * (curve.levelAt(to.x()) - to.y()) <= 0) {
        meetings.add(to.x());
      }
    }
    // Rounding can hide a meeting at a corner of the ground, or at an end of the curve.
    for (Point corner : points) {
      if (spans(curve, corner.x())
          && Math.abs(curve.levelAt(corner.x()) - corner.y()) < 1e-4 * tolerance) {
        meetings.add(corner.x());
      }
    }
    for (Point end : List.of(curve.left(), curve.right())) {
      if (end.x() >= section.ground().first().x()
          && end.x() <= section.ground().last().x()
          && Math.abs(section.ground().levelAt(end.x()) - end.y()) <= tolerance) {
        meetings.add(end.x());
      }
    }
    return meetings;
  }

  private static boolean spans(SlipSurface curve, double x) {
    return curve.left().x() <= x && x <= curve.right().x();
  }
}
