package org.scarp.ground;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineSegment;

/**
 * Moves a new boundary onto the existing ones where it misses them by rounding. The existing ones
 * never move: a snapping overlay would instead bend the ground toward a mistyped vertex.
 */
final class Snapper {
  private final List<LineSegment> edges;
  private final List<Coordinate> corners;
  private final double tolerance;

  Snapper(List<LineSegment> edges, double tolerance) {
    this.edges = edges;
    this.corners = edges.stream().flatMap(edge -> Stream.of(edge.p0, edge.p1)).distinct().toList();
    this.tolerance = tolerance;
  }

  /**
   * A corner within the tolerance, or else the nearest place on such an edge, or else the point.
   */
  Coordinate point(Coordinate point) {
    Coordinate onEdge =
        nearest(edges.stream().map(edge -> edge.closestPoint(point)), point).orElse(point);
    return nearest(corners.stream(), point)
        .or(() -> nearest(corners.stream(), onEdge))
        .orElse(onEdge);
  }

  /**
   * The closed ring through the snapped points, and through each corner that it narrowly misses.
   * Its own corners count too, so that a part thinner than the tolerance closes up.
   */
  Coordinate[] ring(List<Coordinate> points) {
    List<Coordinate> snapped = new ArrayList<>();
    for (Coordinate point : points) {
      Coordinate moved = point(point);
      snapped.add(nearest(snapped.stream(), moved).orElse(moved));
    }
    List<Coordinate> targets =
        Stream.concat(corners.stream(), snapped.stream()).distinct().toList();
    CoordinateList ring = new CoordinateList();
    for (int i = 0; i < snapped.size(); i++) {
      LineSegment side = new LineSegment(snapped.get(i), snapped.get((i + 1) % snapped.size()));
      ring.add(side.p0, false);
      targets.stream()
          .filter(corner -> side.distance(corner) <= tolerance)
          .filter(corner -> side.projectionFactor(corner) > 0 && side.projectionFactor(corner) < 1)
          .sorted(Comparator.comparingDouble(side::projectionFactor))
          .forEachOrdered(corner -> ring.add(corner, false));
    }
    ring.closeRing();
    return ring.toCoordinateArray();
  }

  private Optional<Coordinate> nearest(Stream<Coordinate> candidates, Coordinate point) {
    return candidates
        .filter(candidate -> candidate.distance(point) <= tolerance)
        .min(Comparator.comparingDouble(point::distance));
  }
}
