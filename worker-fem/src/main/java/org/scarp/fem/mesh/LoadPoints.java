package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Section;
import org.scarp.ground.Surcharge;
import org.scarp.ground.Water;

/** The places on the ground where a surface load starts or stops, and so a node must be. */
final class LoadPoints {
  /** Lines at a smaller angle, in radians, run together: rounding decides where they cross. */
  private static final double PARALLEL = 1e-4;

  private LoadPoints() {}

  static List<Point> of(Section section) {
    Polyline ground = section.ground();
    List<Point> points = new ArrayList<>();
    for (Surcharge load : section.loads()) {
      for (double x : new double[] {load.from(), load.to()}) {
        if (x > ground.first().x() && x < ground.last().x()) {
          points.add(new Point(x, ground.levelAt(x)));
        }
      }
    }
    Water water = section.water();
    if (water != null) {
      List<LineSegment> waterLine = segments(continued(water.line(), ground));
      for (LineSegment surface : segments(ground.points())) {
        for (LineSegment level : waterLine) {
          Coordinate meeting = null;
          if (surface.distance(level.p0) <= section.tolerance()) {
            meeting = surface.closestPoint(level.p0);
          } else if (Math.abs(surface.angle() - level.angle()) > PARALLEL
              && surface.distance(level.p1) > section.tolerance()) {
            meeting = surface.intersection(level);
          }
          if (meeting != null) {
            points.add(new Point(meeting.x, meeting.y));
          }
        }
      }
    }
    return points;
  }

  private static List<Point> continued(Polyline line, Polyline ground) {
    double width = ground.last().x() - ground.first().x();
    List<Point> points = new ArrayList<>(line.points());
    points.add(
        0, new Point(Math.min(line.first().x(), ground.first().x()) - width, line.first().y()));
    points.add(new Point(Math.max(line.last().x(), ground.last().x()) + width, line.last().y()));
    return points;
  }

  private static List<LineSegment> segments(List<Point> points) {
    List<LineSegment> segments = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      segments.add(new LineSegment(from.x(), from.y(), to.x(), to.y()));
    }
    return segments;
  }
}
