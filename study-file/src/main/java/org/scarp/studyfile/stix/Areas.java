package org.scarp.studyfile.stix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.scarp.ground.Point;

/** Set operations on polygons, which keep only what has area. */
final class Areas {
  /** A file's coordinates are rounded to millimetres, so neighbours miss each other by less. */
  static final double ROUNDING = 0.002;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Areas() {}

  static Geometry polygon(List<Point> corners) {
    CoordinateList ring =
        new CoordinateList(
            corners.stream()
                .map(each -> new Coordinate(each.x(), each.y()))
                .toArray(Coordinate[]::new),
            false);
    ring.closeRing();
    return ring.size() < 4
        ? FACTORY.createPolygon()
        : polygonal(GeometryFixer.fix(FACTORY.createPolygon(ring.toCoordinateArray())));
  }

  /** Between these points, which run from left to right, and a level. */
  static Geometry between(List<Point> line, double level) {
    List<Point> corners = new ArrayList<>(line);
    corners.add(new Point(line.get(line.size() - 1).x(), level));
    corners.add(new Point(line.get(0).x(), level));
    return polygon(corners);
  }

  static Geometry union(List<Geometry> all) {
    return polygonal(OverlayNGRobust.union(all, FACTORY));
  }

  static Geometry common(Geometry first, Geometry second) {
    return polygonal(OverlayNGRobust.overlay(first, second, OverlayNG.INTERSECTION));
  }

  static Geometry less(Geometry first, Geometry second) {
    return polygonal(OverlayNGRobust.overlay(first, second, OverlayNG.DIFFERENCE));
  }

  static boolean isThickerThan(double thickness, Geometry area) {
    return !area.isEmpty() && !area.buffer(-thickness / 2).isEmpty();
  }

  static List<Polygon> parts(Geometry area) {
    List<?> parts = PolygonExtracter.getPolygons(area);
    return parts.stream().map(Polygon.class::cast).filter(part -> !part.isEmpty()).toList();
  }

  private static Geometry polygonal(Geometry any) {
    return FACTORY.createMultiPolygon(parts(any).toArray(Polygon[]::new));
  }

  /** Anticlockwise, and without the first again at the end. */
  static List<Point> outline(Polygon part) {
    List<Point> ring = rings(part).get(0);
    return ring.subList(0, ring.size() - 1);
  }

  /** Closed, and each with the area on its left. The outline comes first. */
  static List<List<Point>> rings(Polygon part) {
    Polygon turned = (Polygon) part.norm().reverse();
    return Stream.concat(
            Stream.of(turned.getExteriorRing()),
            IntStream.range(0, turned.getNumInteriorRing()).mapToObj(turned::getInteriorRingN))
        .map(
            ring ->
                Arrays.stream(ring.getCoordinates())
                    .map(each -> new Point(each.x, each.y))
                    .toList())
        .toList();
  }

  /** Without the points that lie on a straight line, to within a tenth of a millimetre. */
  static List<Point> straightened(List<Point> line) {
    Coordinate[] all =
        line.stream().map(each -> new Coordinate(each.x(), each.y())).toArray(Coordinate[]::new);
    return Arrays.stream(
            DouglasPeuckerSimplifier.simplify(FACTORY.createLineString(all), 1e-4).getCoordinates())
        .map(each -> new Point(each.x, each.y))
        .toList();
  }
}
