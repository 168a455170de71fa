package org.scarp.studyfile.stix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Soil;

/**
 * Gives areas that tile a section the shortest outlines that a study can state. The first fills the
 * section, each later one displaces those before it, and all are cut off at the ground.
 *
 * @param <K> what the ground of one area has in common
 */
final class Outlines<K> {
  /** An area of no more is left to its neighbours. */
  private static final double SPECK = 0.005;

  record Outlined<K>(K kind, Soil.Extent extent) {}

  private record Piece<K>(K kind, Geometry area) {}

  private final StageGround ground;
  private final List<Piece<K>> painted = new ArrayList<>();
  private final List<Outlined<K>> outlined = new ArrayList<>();
  private final Deque<Piece<K>> waiting = new ArrayDeque<>();

  private Outlines(StageGround ground) {
    this.ground = ground;
  }

  static <K> List<Outlined<K>> of(StageGround ground, Map<K, List<Geometry>> areas) {
    List<Piece<K>> pieces = new ArrayList<>();
    areas.forEach((kind, parts) -> pieces.add(new Piece<>(kind, Areas.union(parts))));
    Piece<K> first =
        Collections.max(pieces, Comparator.comparingInt(piece -> piece.area.getNumPoints()));
    pieces.remove(first);
    pieces.sort(Comparator.comparingDouble(piece -> -piece.area.getEnvelopeInternal().getMaxY()));
    Outlines<K> outlines = new Outlines<>(ground);
    outlines.add(first, new Soil.Everywhere());
    outlines.waiting.addAll(pieces);
    while (!outlines.waiting.isEmpty() && outlines.outlined.size() <= StixImport.MOST_SOILS) {
      outlines.outline(outlines.waiting.remove());
    }
    return outlines.outlined;
  }

  private void add(Piece<K> piece, Soil.Extent extent) {
    painted.add(piece);
    outlined.add(new Outlined<>(piece.kind, extent));
  }

  private void outline(Piece<K> piece) {

    List<Polygon> parts =
        Areas.parts(piece.area).stream()
            .filter(part -> part.getArea() > SPECK && Areas.isThickerThan(Areas.ROUNDING, part))
            .toList();
    if (parts.isEmpty()) {
      return;
    }
    Envelope box = piece.area.getEnvelopeInternal();
    List<Point> level =
        List.of(
            at(ground.surface().first().x(), box.getMaxY()),
            at(ground.surface().last().x(), box.getMaxY()));
    List<Point> rectangle =
        List.of(
            at(box.getMinX(), box.getMinY()),
            at(box.getMaxX(), box.getMinY()),
            at(box.getMaxX(), box.getMaxY()),
            at(box.getMinX(), box.getMaxY()));
    if (displaced(Areas.between(level, ground.base())).isEmpty()) {
      add(piece, new Soil.Below(new Polyline(level)));
    } else if (displaced(Areas.polygon(rectangle)).isEmpty()) {
      add(piece, new Soil.Inside(rectangle));
    } else {
      for (Polygon part : parts) {
        // What lies in its holes is outlined again.
        waiting.addAll(displaced(Areas.polygon(Areas.outline(part))));
        add(new Piece<>(piece.kind, part), new Soil.Inside(capped(Areas.outline(part))));
      }
    }
  }

  private static Point at(double x, double y) {
    return StudyText.rounded(new Point(x, y));
  }

  private List<Piece<K>> displaced(Geometry shape) {
    return painted.stream()
        .map(piece -> new Piece<>(piece.kind, Areas.common(piece.area, shape)))
        .filter(piece -> Areas.isThickerThan(Areas.ROUNDING, piece.area))
        .toList();
  }

  /** A long stretch along the ground goes through the air instead. */
  private List<Point> capped(List<Point> outline) {
    // It starts at its lowest corner, so that no such stretch wraps around.
    List<Point> turned = new ArrayList<>(outline);
    Collections.rotate(
        turned, -turned.indexOf(Collections.min(turned, Comparator.comparingDouble(Point::y))));
    turned.add(turned.get(0));
    List<Point> ring = Areas.straightened(turned);
    double sky = Math.ceil(ground.surface().highest().y() + 1);
    List<Point> corners = new ArrayList<>();
    int start = 0;
    while (start < ring.size() - 1) {
      int end = start;
      while (end < ring.size() - 1 && followsTheGround(ring.get(end), ring.get(end + 1))) {
        end++;
      }
      corners.add(ring.get(start));
      if (end - start > 3) {
        corners.addAll(
            List.of(new Point(ring.get(start).x(), sky), new Point(ring.get(end).x(), sky)));
        start = end;
      } else {
        start++;
      }
    }
    return corners.stream().map(StudyText::rounded).toList();
  }

  /** An anticlockwise outline runs leftward along its top. */
  private boolean followsTheGround(Point from, Point to) {
    return to.x() < from.x()
        && Stream.of(from, from.toward(to, 0.5), to)
            .allMatch(
                point ->
                    Math.abs(ground.surface().levelAt(point.x()) - point.y()) < Areas.ROUNDING);
  }
}
