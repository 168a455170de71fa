package org.scarp.ground;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A part of a soil that is thinner than the section's rounding, so that its neighbours take its
 * place in the {@link Regions}.
 *
 * @param outline in steps no longer than a hundredth of the section's width; it ends where it
 *     starts
 */
public record Sliver(int soil, List<Point> outline, double area) {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Anything thinner than this share of the rounding is no layer that anyone meant. */
  private static final double ROUNDING = 0.1;

  /** What the section's soils hold as they are stated, and their regions do not. */
  public static List<Sliver> of(Section section, List<Region> regions) {
    List<Geometry> stated = stated(section);
    List<Sliver> slivers = new ArrayList<>();
    for (int soil = 0; soil < stated.size(); soil++) {
      int index = soil;
      List<Polygon> pieces =
          regions.stream().filter(region -> region.soil() == index).map(Sliver::polygon).toList();
      Geometry lost = stated.get(soil);
      if (!pieces.isEmpty()) {
        lost = without(lost, FACTORY.buildGeometry(pieces).buffer(2 * section.rounding()));
      }
      for (int part = 0; part < lost.getNumGeometries(); part++) {
        Polygon polygon = (Polygon) lost.getGeometryN(part);
        Geometry ring = Densifier.densify(polygon.getExteriorRing(), section.width() / 100);
        Sliver sliver =
            new Sliver(
                soil,
                Arrays.stream(ring.getCoordinates()).map(at -> new Point(at.x, at.y)).toList(),
                polygon.getArea());
        if (pieces.isEmpty() || sliver.thickness() > ROUNDING * section.rounding()) {
          slivers.add(sliver);
        }
      }
    }
    return slivers;
  }

  /** Whether the soil, exactly as it is stated, has any area in the section. */
  static boolean isStated(Section section, int soil) {
    return stated(section).get(soil).getArea() > section.rounding() * section.rounding() / 100;
  }

  private static List<Geometry> stated(Section section) {
    Geometry free = under(section.ground().points(), section.base());
    Deque<Geometry> shapes = new ArrayDeque<>();
    for (int soil = section.soils().size() - 1; soil > 0; soil--) {
      Geometry shape = shape(section.soils().get(soil).extent(), section);
      shapes.push(areas(OverlayNGRobust.overlay(free, shape, OverlayNG.INTERSECTION)));
      free = without(free, shape);
    }
    shapes.push(free);
    return List.copyOf(shapes);
  }

  private static Geometry shape(Soil.Extent extent, Section section) {
    if (extent instanceof Soil.Inside inside) {
      return GeometryFixer.fix(FACTORY.createPolygon(ring(inside.corners())));
    }
    Polyline top = extent instanceof Soil.Below below ? below.top() : section.ground();
    List<Point> line = new ArrayList<>(top.points());
    line.add(
        0, new Point(Math.min(top.first().x(), section.ground().first().x()) - 1, top.first().y()));
    line.add(new Point(Math.max(top.last().x(), section.ground().last().x()) + 1, top.last().y()));
    return under(line, Math.min(top.lowest().y(), section.base()) - 1);
  }

  private static Geometry under(List<Point> line, double bottom) {
    List<Point> corners = new ArrayList<>(line);
    corners.add(new Point(line.get(line.size() - 1).x(), bottom));
    corners.add(new Point(line.get(0).x(), bottom));
    return areas(GeometryFixer.fix(FACTORY.createPolygon(ring(corners))));
  }

  private static Geometry without(Geometry whole, Geometry part) {
    return areas(OverlayNGRobust.overlay(whole, part, OverlayNG.DIFFERENCE));
  }

  /** An overlay also gives the lines and points at which two shapes touch. */
  private static Geometry areas(Geometry geometry) {
    List<?> parts = PolygonExtracter.getPolygons(geometry);
    return FACTORY.createMultiPolygon(
        parts.stream()
            .map(Polygon.class::cast)
            .filter(part -> !part.isEmpty())
            .toArray(Polygon[]::new));
  }

  private static Polygon polygon(Region region) {
    return FACTORY.createPolygon(
        ring(region.outline()),
        region.holes().stream().map(Sliver::ring).toArray(LinearRing[]::new));
  }

  private static LinearRing ring(List<Point> corners) {
    return FACTORY.createLinearRing(
        Stream.concat(corners.stream(), Stream.of(corners.get(0)))
            .map(corner -> new Coordinate(corner.x(), corner.y()))
            .toArray(Coordinate[]::new));
  }

  /** Half its outline. */
  public double length() {
    return IntStream.range(1, outline.size())
            .mapToDouble(i -> outline.get(i).distanceTo(outline.get(i - 1)))
            .sum()
        / 2;
  }

  /** On average. */
  public double thickness() {
    return area / length();
  }

  public Point leftEnd() {
    return Collections.min(outline, Comparator.comparingDouble(Point::x));
  }
}
