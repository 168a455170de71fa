package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * The distance between nodes of the coarse mesh: two elements, or less along thin seams and near
 * short lines, whose elements would otherwise be needles.
 */
final class Spacing {
  /** The longest that an element should be, as a multiple of a seam's or a short line's width. */
  private static final double ASPECT = 4;

  /** A seam shortens its elements to this fraction at most, however thin it is. */
  private static final double SEAM_FLOOR = 0.5;

  /** The spacing regained per unit of distance from a seam or a short line. */
  private static final double RECOVERY = 0.6;

  /** Lines within about 10 degrees of each other bound a seam; others bound a wedge. */
  private static final double SEAM_SINE = 0.18;

  private static final int ELEMENTS_UP_A_FLANK = 5;

  /** A flank shortens its elements to this fraction at most, however low it is. */
  private static final double FLANK_FLOOR = 0.15;

  private final Grading grading;
  private final double elementSize;
  private final List<Limit> limits = new ArrayList<>();

  private record Limit(Coordinate place, double spacing) {}

  Spacing(Skeleton skeleton, Grading grading, double elementSize) {
    this.grading = grading;
    this.elementSize = elementSize;
    for (LineSegment line : skeleton.lines()) {
      // The end of a seam makes a short line on a side, but no needles.
      if (!skeleton.isSupport(line)) {
        limit(line.midPoint(), ASPECT * line.getLength());
      }
      List<LineSegment> facing =
          skeleton.lines().stream()
              .filter(other -> !other.equals(line) && sine(line, other) < SEAM_SINE)
              .toList();
      double along = 0;
      while (along < line.getLength()) {
        Coordinate place = line.pointAlong(along / line.getLength());
        limit(place, Math.max(SEAM_FLOOR * graded(place), ASPECT * thickness(place, facing)));
        along += graded(place) / 2;
        Mesh.requireWithinLimit(limits.size());
      }
    }
  }

  /** Gives a flank enough elements for a mechanism of its own. */
  void resolve(LineSegment flank) {
    double wanted =
        2
            * Math.max(
                FLANK_FLOOR * elementSize, Math.abs(flank.p1.y - flank.p0.y) / ELEMENTS_UP_A_FLANK);
    int steps = (int) Math.ceil(flank.getLength() / wanted);
    for (int step = 0; step <= steps; step++) {
      limit(flank.pointAlong((double) step / steps), wanted);
    }
  }

  double at(Coordinate point) {
    double spacing = graded(point);
    for (Limit limit : limits) {
      double dx = point.x - limit.place().x;
      if (limit.spacing() + RECOVERY * Math.abs(dx) < spacing) {
        double dy = point.y - limit.place().y;
        spacing = Math.min(spacing, limit.spacing() + RECOVERY * Math.sqrt(dx * dx + dy * dy));
      }
    }
    return spacing;
  }

  /** The sine of the acute angle between two lines. */
  static double sine(LineSegment a, LineSegment b) {
    double cross = (a.p1.x - a.p0.x) * (b.p1.y - b.p0.y) - (a.p1.y - a.p0.y) * (b.p1.x - b.p0.x);
    return Math.abs(cross) / (a.getLength() * b.getLength());
  }

  private double graded(Coordinate point) {
    return 2 * grading.sizeAt(point, elementSize);
  }

  private void limit(Coordinate place, double spacing) {
    if (spacing < graded(place)) {
      limits.add(new Limit(place, spacing));
    }
  }

  private static double thickness(Coordinate place, List<LineSegment> facing) {
    double least = Double.POSITIVE_INFINITY;
    for (LineSegment other : facing) {
      double fraction = other.projectionFactor(place);
      if (fraction > 0 && fraction < 1) {
        least = Math.min(least, other.distance(place));
      }
    }
    return least;
  }
}
