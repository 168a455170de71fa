package org.scarp.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Polygons that tile an area and meet corner to corner, each with a soil.
 *
 * @param resolution corners and edges closer than this are merged, as happens where a line crosses
 *     the very tip of a wedge
 */
record Partition(List<Piece> pieces, double resolution) {
  /** The floating-point error in a straight line, as a fraction of the resolution. */
  private static final double STRAIGHTNESS = 1e-4;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  record Piece(int soil, Polygon polygon) {}

  /** The inside of a closed ring, filled with soil 0. */
  static Partition of(Coordinate[] outline, double resolution) {
    return merged(Map.of(0, faces(List.<Coordinate[]>of(outline), resolution)), resolution);
  }

  boolean contains(int soil) {
    return pieces.stream().anyMatch(piece -> piece.soil() == soil);
  }

  List<LineSegment> edges() {
    return edgesOf(rings());
  }

  /** The same area, with this soil wherever it is inside the closed ring. */
  Partition overlaidWith(Coordinate[] ring, int soil) {
    List<Coordinate[]> lines = rings();
    lines.add(ring);
    Map<Integer, List<Geometry>> facesBySoil = new TreeMap<>();
    for (Geometry face : faces(lines, resolution)) {
      Coordinate inside = face.getInteriorPoint().getCoordinate();
      for (Piece piece : pieces) {
        if (SimplePointInAreaLocator.isContained(inside, piece.polygon())) {
          int owner = PointLocation.isInRing(inside, ring) ? soil : piece.soil();
          facesBySoil.computeIfAbsent(owner, unused -> new ArrayList<>()).add(face);
          break;
        }
      }
    }
    return merged(facesBySoil, resolution);
  }

  /** The areas into which the lines cut the plane. */
  private static List<Geometry> faces(List<Coordinate[]> lines, double resolution) {
    SnappingNoder noder = new SnappingNoder(resolution);
    noder.computeNodes(lines.stream().map(line -> new NodedSegmentString(line, null)).toList());
    Collection<?> noded = noder.getNodedSubstrings();
    Polygonizer polygonizer = new Polygonizer();
    edgesOf(noded.stream().map(line -> ((SegmentString) line).getCoordinates()).toList())
        .forEach(edge -> polygonizer.add(edge.toGeometry(FACTORY)));
    return parts(polygonizer.getGeometry());
  }

  private static Partition merged(Map<Integer, List<Geometry>> facesBySoil, double resolution) {
    List<Piece> pieces = new ArrayList<>();
    facesBySoil.forEach(
        (soil, faces) ->
            parts(OverlayNGRobust.union(faces, FACTORY)).stream()
                .map(Geometry::norm)
                .sorted()
                .forEachOrdered(part -> pieces.add(new Piece(soil, (Polygon) part))));
    return new Partition(pieces, resolution).withoutIdleCorners();
  }

  /** Drops the corners in straight lines that displaced boundaries leave behind. */
  private Partition withoutIdleCorners() {
    Map<Coordinate, List<Coordinate>> neighbours = new HashMap<>();
    for (LineSegment edge : edges()) {
      neighbours.computeIfAbsent(edge.p0, unused -> new ArrayList<>()).add(edge.p1);
      neighbours.computeIfAbsent(edge.p1, unused -> new ArrayList<>()).add(edge.p0);
    }
    Set<Coordinate> idle = new TreeSet<>();
    neighbours.forEach(
        (corner, others) -> {
          if (others.size() == 2
              && new LineSegment(others.get(0), others.get(1)).distance(corner)
                  < STRAIGHTNESS * resolution) {
            idle.add(corner);
          }
        });
    List<Piece> tidy = new ArrayList<>();
    for (Piece piece : pieces) {
      LinearRing[] rings =
          ringsOf(piece.polygon()).stream()
              .map(ring -> without(ring, idle))
              .toArray(LinearRing[]::new);
      LinearRing[] holes = Arrays.copyOfRange(rings, 1, rings.length);
      tidy.add(new Piece(piece.soil(), FACTORY.createPolygon(rings[0], holes)));
    }
    return new Partition(tidy, resolution);
  }

  private static LinearRing without(Coordinate[] ring, Set<Coordinate> idle) {
    CoordinateList kept =
        new CoordinateList(
            Arrays.stream(ring).filter(point -> !idle.contains(point)).toArray(Coordinate[]::new));
    kept.closeRing();
    return FACTORY.createLinearRing(kept.toCoordinateArray());
  }

  private List<Coordinate[]> rings() {
    List<Coordinate[]> rings = new ArrayList<>();
    pieces.forEach(piece -> rings.addAll(ringsOf(piece.polygon())));
    return rings;
  }

  private static List<Coordinate[]> ringsOf(Polygon polygon) {
    return parts(polygon.getBoundary()).stream().map(Geometry::getCoordinates).toList();
  }

  /** Each edge once, however many lines run along it. */
  private static List<LineSegment> edgesOf(List<Coordinate[]> lines) {
    Set<LineSegment> edges = new TreeSet<>();
    for (Coordinate[] line : lines) {
      for (int i = 1; i < line.length; i++) {
        LineSegment edge = new LineSegment(line[i - 1], line[i]);
        edge.normalize();
        if (edge.getLength() > 0) {
          edges.add(edge);
        }
      }
    }
    return List.copyOf(edges);
  }

  private static List<Geometry> parts(Geometry geometry) {
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries() && !geometry.isEmpty(); i++) {
      parts.add(geometry.getGeometryN(i));
    }
    return parts;
  }
}
