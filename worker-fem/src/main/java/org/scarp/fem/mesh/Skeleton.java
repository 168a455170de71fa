package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.scarp.ground.Point;
import org.scarp.ground.Region;
import org.scarp.ground.Regions;
import org.scarp.ground.Section;

/** The straight lines that a mesh must follow, and the soils between them, in a {@link Frame}. */
final class Skeleton {
  /** What {@link #soilAt} gives outside the section. */
  static final int OUTSIDE = -1;

  private final Frame frame;
  private final double width;
  private final Map<Coordinate, Point> exactCorners = new HashMap<>();
  private final List<Area> areas = new ArrayList<>();
  private final List<LineSegment> lines;

  private record Area(int soil, List<Coordinate[]> rings) {}

  Skeleton(Section section, Frame frame) {
    this.frame = frame;
    this.width = frame.length(section.width());
    Set<LineSegment> distinct = new TreeSet<>();
    for (Region region : Regions.of(section)) {
      List<Coordinate[]> rings = new ArrayList<>();
      rings.add(addRing(region.outline(), distinct));
      region.holes().forEach(hole -> rings.add(addRing(hole, distinct)));
      areas.add(new Area(region.soil(), rings));
    }
    for (Point point : LoadPoints.of(section)) {
      split(distinct, point, frame.length(section.tolerance()));
    }
    lines = List.copyOf(distinct);
  }

  private Coordinate[] addRing(List<Point> corners, Set<LineSegment> distinct) {
    Coordinate[] ring = new Coordinate[corners.size() + 1];
    for (int i = 0; i < ring.length; i++) {
      Point corner = corners.get(i % corners.size());
      ring[i] = frame.toLocal(corner);
      exactCorners.put(ring[i], corner);
      if (i > 0 && !ring[i].equals(ring[i - 1])) {
        distinct.add(line(ring[i - 1], ring[i]));
      }
    }
    return ring;
  }

  /** Makes a corner at a point on a line, unless there is one within the tolerance. */
  private void split(Set<LineSegment> distinct, Point point, double tolerance) {
    Coordinate local = frame.toLocal(point);
    LineSegment line =
        Collections.min(distinct, Comparator.comparingDouble(each -> each.distance(local)));
    if (line.distance(local) > tolerance
        || Math.min(local.distance(line.p0), local.distance(line.p1)) <= tolerance) {
      return;
    }
    Point from = exact(line.p0);
    Point to = exact(line.p1);
    Coordinate foot =
        new LineSegment(from.x(), from.y(), to.x(), to.y())
            .closestPoint(new Coordinate(point.x(), point.y()));
    Point exact = new Point(foot.x, foot.y);
    Coordinate corner = frame.toLocal(exact);
    exactCorners.put(corner, exact);
    distinct.remove(line);
    distinct.add(line(line.p0, corner));
    distinct.add(line(corner, line.p1));
  }

  private static LineSegment line(Coordinate from, Coordinate to) {
    return from.compareTo(to) < 0 ? new LineSegment(from, to) : new LineSegment(to, from);
  }

  /** They meet only at their ends, and are ordered by position. */
  List<LineSegment> lines() {
    return lines;
  }

  /** Whether a line is part of the base or of a side. */
  boolean isSupport(LineSegment line) {
    return line.maxY() == 0 || line.maxX() == 0 || line.minX() == width;
  }

  /** The end of a line, in the section's coordinates and free of the frame's rounding. */
  Point exact(Coordinate corner) {
    return exactCorners.getOrDefault(corner, frame.toSection(corner));
  }

  /** Likewise a point along a line. A level or vertical line keeps its coordinate to the bit. */
  Point exact(LineSegment line, double fraction) {
    Point from = exact(line.p0);
    Point to = exact(line.p1);
    return new Point(
        from.x() + fraction * (to.x() - from.x()), from.y() + fraction * (to.y() - from.y()));
  }

  int soilAt(Coordinate point) {
    for (Area area : areas) {
      boolean inside = false;
      for (Coordinate[] ring : area.rings()) {
        inside ^= RayCrossingCounter.locatePointInRing(point, ring) != Location.EXTERIOR;
      }
      if (inside) {
        return area.soil();
      }
    }
    return OUTSIDE;
  }
}
