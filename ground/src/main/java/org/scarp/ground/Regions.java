package org.scarp.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/**
 * Divides a section among its soils. Each soil in turn is snapped to the boundaries so far and laid
 * over them. The work is done in coordinates measured from the section's bottom left corner.
 */
public final class Regions {
  private final Section section;
  private final double tolerance;
  private final double resolution;

  private final Absence absence;

  /** Of a soil that is left with no area. */
  private enum Absence {
    REFUSED,
    ALLOWED
  }

  private Regions(Section section, Absence absence) {
    this.absence = absence;
    this.section = section;
    this.tolerance = section.rounding();
    this.resolution = tolerance / 100;
  }

  /**
   * The pieces of every soil, in the order of the soils. They fill the section, and neighbours have
   * the same corners along the boundary that they share. A soil that is all {@link Sliver} has
   * none.
   *
   * @throws GeometryException if a polygon crosses itself, a soil is left with no area, or the
   *     ground touches the base between its ends
   */
  public static List<Region> of(Section section) {
    return new Regions(section, Absence.REFUSED).divide();
  }

  /** The same for an earlier state of the ground, in which some soils may not have been there. */
  public static List<Region> ofThosePresent(Section section) {
    return new Regions(section, Absence.ALLOWED).divide();
  }

  private List<Region> divide() {
    List<Soil> soils = section.soils();
    if (soils.isEmpty() || !(soils.get(0).extent() instanceof Soil.Everywhere)) {
      throw new GeometryException(
          "the first soil must fill the section, with neither a top nor a polygon", 0);
    }
    Coordinate[] outline = outline();
    Partition partition = Partition.of(outline, resolution);
    if (!partition.contains(0)) {
      throw new GeometryException(
          "the ground from " + section.ground().first() + " encloses no area above the base");
    }
    for (int soil = 1; soil < soils.size(); soil++) {
      Snapper snapper = new Snapper(partition.edges(), tolerance);
      Soil.Extent extent = soils.get(soil).extent();
      Coordinate[] ring = outline;
      if (extent instanceof Soil.Below below) {
        ring = under(below.top(), snapper);
      } else if (extent instanceof Soil.Inside inside) {
        List<Coordinate> corners = polygon(inside.corners(), soil);
        if (corners.isEmpty()) {
          continue;
        }
        ring = snapper.ring(corners);
      }
      Partition next = partition.overlaidWith(ring, soil);
      if (absence == Absence.REFUSED) {
        requireEverySoil(partition, next, soil);
      }
      partition = next;
    }
    return partition.pieces().stream().map(this::region).toList();
  }

  private Coordinate[] outline() {
    List<Coordinate> ground = new ArrayList<>();
    List<Point> points = section.ground().points();
    for (int i = 0; i < points.size(); i++) {
      Coordinate corner = local(points.get(i));
      if (corner.y <= tolerance) {
        corner.y = 0;
      }
      if (ground.isEmpty() || corner.distance(ground.get(ground.size() - 1)) > tolerance) {
        ground.add(corner);
      } else if (i == points.size() - 1) {
        ground.set(ground.size() - 1, corner); // the last point fixes the side
      }
    }
    requireOnePiece(ground);
    CoordinateList ring = new CoordinateList(ground.toArray(Coordinate[]::new), false);
    ring.add(new Coordinate(section.width(), 0), false);
    ring.add(new Coordinate(0, 0), false);
    ring.closeRing();
    return ring.toCoordinateArray();
  }

  private void requireOnePiece(List<Coordinate> ground) {
    for (int i = 1; i < ground.size() - 1; i++) {
      if (ground.get(i).y == 0
          && ground.subList(0, i).stream().anyMatch(corner -> corner.y > 0)
          && ground.subList(i, ground.size()).stream().anyMatch(corner -> corner.y > 0)) {
        throw new GeometryException(
            "the ground touches the base at "
                + global(ground.get(i))
                + ", which splits the section in two; lower the base, or study each part alone");
      }
    }
  }

  private Coordinate[] under(Polyline top, Snapper snapper) {
    // Snap first, so that the line continues at the level that was meant.
    List<Coordinate> line = top.points().stream().map(this::local).map(snapper::point).toList();
    Coordinate first = line.get(0);
    Coordinate last = line.get(line.size() - 1);
    double margin = section.thickness();
    double left = Math.min(first.x, 0) - margin;
    double right = Math.max(last.x, section.width()) + margin;
    double bottom = Math.min(local(top.lowest()).y, 0) - margin;
    List<Coordinate> ring = new ArrayList<>(line);
    ring.add(new Coordinate(right, last.y));
    ring.add(new Coordinate(right, bottom));
    ring.add(new Coordinate(left, bottom));
    ring.add(new Coordinate(left, first.y));
    return snapper.ring(ring);
  }

  /** Empty if it is too thin to have three distinct corners. */
  private List<Coordinate> polygon(List<Point> corners, int soil) {
    List<Coordinate> ring = new ArrayList<>();
    for (Point point : corners) {
      Coordinate corner = local(point);
      if (ring.isEmpty() || corner.distance(ring.get(ring.size() - 1)) > tolerance) {
        ring.add(corner);
      }
    }
    if (ring.size() > 1 && ring.get(0).distance(ring.get(ring.size() - 1)) <= tolerance) {
      ring.remove(ring.size() - 1);
    }
    if (ring.size() < 3) {
      if (absence == Absence.ALLOWED || Sliver.isStated(section, soil)) {
        return List.of();
      }

      throw new GeometryException(
          name(soil) + " has no area: its polygon " + corners + " needs three distinct corners",
          soil);
    }
    CoordinateList closed = new CoordinateList(ring.toArray(Coordinate[]::new));
    closed.closeRing();
    IsSimpleOp check =
        new IsSimpleOp(new GeometryFactory().createLineString(closed.toCoordinateArray()));
    if (!check.isSimple()) {
      throw new GeometryException(
          "the polygon of "
              + name(soil)
              + " crosses itself at "
              + global(check.getNonSimpleLocation()),
          soil);
    }
    return ring;
  }

  private void requireEverySoil(Partition before, Partition after, int added) {
    if (!after.contains(added) && !Sliver.isStated(section, added)) {
      Soil.Extent extent = section.soils().get(added).extent();
      String fault = "it";
      if (extent instanceof Soil.Below below) {
        fault = "the ground under its top, which is highest at " + below.top().highest() + ",";
      } else if (extent instanceof Soil.Inside inside) {
        fault = "its polygon from " + inside.corners().get(0);
      }
      throw new GeometryException(
          name(added) + " has no area: " + fault + " lies outside the section", added);
    }
    for (Partition.Piece piece : before.pieces()) {
      if (!after.contains(piece.soil()) && !Sliver.isStated(section, piece.soil())) {
        throw new GeometryException(
            name(piece.soil())
                + " is left with no area: "
                + name(added)
                + " displaces the last of it, around "
                + global(piece.polygon().getInteriorPoint().getCoordinate())
                + "; list the soils from the top down",
            piece.soil());
      }
    }
  }

  private String name(int soil) {
    return "soil \"" + section.soils().get(soil).name() + "\"";
  }

  private Region region(Partition.Piece piece) {
    // The normal form starts each ring at its leftmost corner, but runs the other way round.
    Polygon polygon = (Polygon) piece.polygon().norm().reverse();
    List<List<Point>> holes = new ArrayList<>();
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      holes.add(corners(polygon.getInteriorRingN(i)));
    }
    return new Region(piece.soil(), corners(polygon.getExteriorRing()), holes);
  }

  private List<Point> corners(LinearRing ring) {
    return Arrays.stream(ring.getCoordinates(), 0, ring.getNumPoints() - 1)
        .map(this::global)
        .toList();
  }

  private Coordinate local(Point point) {
    return new Coordinate(point.x() - section.ground().first().x(), point.y() - section.base());
  }

  /** Corners on the base and the sides come back exactly on them. */
  private Point global(Coordinate corner) {
    double x = section.ground().first().x() + (Math.abs(corner.x) < resolution ? 0 : corner.x);
    return new Point(
        Math.abs(corner.x - section.width()) < resolution ? section.ground().last().x() : x,
        section.base() + (Math.abs(corner.y) < resolution ? 0 : corner.y));
  }
}
