package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Section;
import org.scarp.ground.Surcharge;

/**
 * The element size across a section, in a {@link Frame}: constant in the fine zone, where
 * mechanisms live, and growing linearly with the distance from it up to a limit.
 */
final class Grading {
  /** The size gained per unit of distance: each element is this much larger than the last. */
  private static final double RATE = 0.2;

  /** Flatter ground counts as level. */
  private static final double LEVEL_GRADIENT = 0.05;

  /** How far the fine zone goes below the toe, as a multiple of its reach to either side. */
  private static final double DEPTH = 1.25;

  private static final int COLUMNS = 256;
  private static final int ROWS = 48;

  private final List<Envelope> fineZone = new ArrayList<>();
  private final double growth;
  private final double[] columnHeights = new double[COLUMNS];
  private final double[][] distances = new double[COLUMNS][ROWS];
  private final double columnWidth;

  Grading(Section section, Frame frame, double growth) {
    if (!(growth >= 1 && Double.isFinite(growth))) {
      throw new IllegalArgumentException("the growth must be 1 or more, not " + growth);
    }
    this.growth = growth;
    Polyline ground = section.ground();
    for (int i = 1; i < ground.points().size(); i++) {
      Coordinate from = frame.toLocal(ground.points().get(i - 1));
      Coordinate to = frame.toLocal(ground.points().get(i));
      if (Math.abs(to.y - from.y) > LEVEL_GRADIENT * Math.abs(to.x - from.x)) {
        addZone(section, frame, from.x, to.x, section.relief());
      }
    }
    for (Surcharge load : section.loads()) {
      double from = Math.max(load.from(), ground.first().x());
      double to = Math.min(load.to(), ground.last().x());
      if (from < to) {
        // A footing's mechanism scales with its width, whatever the relief.
        addZone(
            section,
            frame,
            frame.toLocal(new Point(from, section.base())).x,
            frame.toLocal(new Point(to, section.base())).x,
            Math.max(section.relief(), to - from));
      }
    }
    columnWidth = frame.length(section.width()) / COLUMNS;
    for (int column = 0; column < COLUMNS; column++) {
      double x = (column + 0.5) * columnWidth;
      double level = ground.levelAt(frame.toSection(new Coordinate(x, 0)).x());
      columnHeights[column] = frame.length(level - section.base());
      for (int row = 0; row < ROWS; row++) {
        distances[column][row] = distance(x, (row + 0.5) / ROWS * columnHeights[column]);
      }
    }
  }

  private void addZone(Section section, Frame frame, double from, double to, double reach) {
    double margin = frame.length(reach);
    fineZone.add(
        new Envelope(
            Math.min(from, to) - margin,
            Math.max(from, to) + margin,
            frame.toLocal(section.ground().lowest()).y - DEPTH * margin,
            Double.POSITIVE_INFINITY));
  }

  /** The size at a point, given the size in the fine zone. */
  double sizeAt(Coordinate point, double fineSize) {
    return size(distance(point.x, point.y), fineSize);
  }

  /** The number of squares of the local size that would fill the section. */
  double squares(double fineSize) {
    double squares = 0;
    for (int column = 0; column < COLUMNS; column++) {
      for (double distance : distances[column]) {
        double size = size(distance, fineSize);
        squares += columnWidth * columnHeights[column] / ROWS / size / size;
      }
    }
    return squares;
  }

  private double size(double distance, double fineSize) {
    return Math.min(growth * fineSize, fineSize + RATE * distance);
  }

  /** With neither slope nor load, a mechanism may be anywhere, and the whole section is fine. */
  private double distance(double x, double y) {
    double least = fineZone.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < fineZone.size() && least > 0; i++) {
      Envelope zone = fineZone.get(i);
      double across = Math.max(0, Math.max(zone.getMinX() - x, x - zone.getMaxX()));
      double down = Math.max(0, zone.getMinY() - y);
      least = Math.min(least, across * across + down * down);
    }
    return Math.sqrt(least);
  }
}
