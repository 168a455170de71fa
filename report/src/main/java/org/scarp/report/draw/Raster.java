package org.scarp.report.draw;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * Which cell lies under each pixel of a section. A map made from it has the same size whatever the
 * mesh, and takes one look-up a pixel.
 */
public final class Raster {
  /** Pixels of the image to one of the page, which makes about 200 to the inch in print. */
  private static final int FINENESS = 2;

  private static final int OUTSIDE = -1;
  private static final int BORDER = -2;
  private static final int BORDER_COLOUR = 0x555555;

  /** The step of a cell without a value, which gets the colour of the outside. */
  private static final int BLANK = -2;

  /** A convex cell, by its corners. */
  public record Cell(double[] x, double[] y, int soil) {}

  private final PlotArea frame;
  private final List<Cell> cells;
  private final int columns;
  private final int rows;
  private final int[] cellAt;

  Raster(PlotArea frame, List<Cell> cells) {
    this.frame = frame;
    this.cells = cells;
    columns = (int) Math.ceil(FINENESS * frame.width());
    rows = (int) Math.ceil(FINENESS * frame.height());
    cellAt = new int[columns * rows];
    Arrays.fill(cellAt, OUTSIDE);
    int[] soils = new int[cells.size()];
    for (int cell = 0; cell < soils.length; cell++) {
      fill(cell);
      soils[cell] = cells.get(cell).soil;
    }
    for (int row = 0; row < rows - 1; row++) {
      markBorders(row, soils);
    }
  }

  private void fill(int index) {
    Cell cell = cells.get(index);
    int corners = cell.x.length;
    double[] u = new double[corners];
    double[] v = new double[corners];
    double first = columns;
    double last = 0;
    for (int k = 0; k < corners; k++) {
      u[k] = columns * frame.x().share(cell.x[k]);
      v[k] = rows * (1 - frame.y().share(cell.y[k]));
      first = Math.min(first, u[k]);
      last = Math.max(last, u[k]);
    }
    for (int column = (int) Math.ceil(first - 0.5); column + 0.5 < last; column++) {
      double at = column + 0.5;
      double top = rows;
      double bottom = 0;
      for (int k = 0; k < corners; k++) {
        int next = (k + 1) % corners;
        if ((u[k] <= at) != (u[next] <= at)) {
          double crossing = v[k] + (at - u[k]) * (v[next] - v[k]) / (u[next] - u[k]);
          top = Math.min(top, crossing);
          bottom = Math.max(bottom, crossing);
        }
      }
      // A little overlap, so that rounding leaves no pixel between two cells.
      for (int row = (int) Math.ceil(top - 0.51); row + 0.49 < bottom; row++) {
        cellAt[row * columns + column] = index;
      }
    }
  }

  private void markBorders(int row, int[] soils) {
    for (int at = row * columns; at < (row + 1) * columns - 1; at++) {
      int cell = cellAt[at];
      int right = cellAt[at + 1];
      int below = cellAt[at + columns];
      if (cell >= 0
          && ((right >= 0 && soils[right] != soils[cell])
              || (below >= 0 && soils[below] != soils[cell]))) {
        cellAt[at] = BORDER;
      }
    }
  }

  byte[] ofSoils() {
    int[] colours = ColourScale.ofSoils();
    int[] steps = new int[cells.size()];
    Arrays.setAll(steps, cell -> cells.get(cell).soil % colours.length);
    return ofSteps(steps, colours);
  }

  byte[] ofCells(double[] values, ColourScale scale) {
    int[] steps = new int[cells.size()];
    Arrays.setAll(steps, cell -> Double.isNaN(values[cell]) ? BLANK : scale.step(values[cell]));
    return ofSteps(steps, scale.colours());
  }

  private byte[] ofSteps(int[] steps, int[] colours) {
    byte[] pixels = new byte[cellAt.length];
    for (int at = 0; at < pixels.length; at++) {
      int cell = cellAt[at];
      pixels[at] = (byte) (cell < 0 ? OUTSIDE - cell : 2 + steps[cell]);
    }
    return png(pixels, colours);
  }

  /** Of a value that x and the level give, within the cells. */
  byte[] ofPlaces(DoubleBinaryOperator value, ColourScale scale) {
    Axis x = frame.x();
    Axis y = frame.y();
    byte[] pixels = new byte[cellAt.length];
    for (int row = 0; row < rows; row++) {
      double level = y.to() - (y.to() - y.from()) * (row + 0.5) / rows;
      for (int column = 0; column < columns; column++) {
        int at = row * columns + column;
        double along = x.from() + (x.to() - x.from()) * (column + 0.5) / columns;
        int cell = cellAt[at];
        pixels[at] =
            (byte) (cell < 0 ? OUTSIDE - cell : 2 + scale.step(value.applyAsDouble(along, level)));
      }
    }
    return png(pixels, scale.colours());
  }

  /** The palette starts with the outside and the border between soils. */
  private byte[] png(byte[] pixels, int[] colours) {
    int[] palette = new int[colours.length + 2];
    palette[0] = Pen.WHITE;
    palette[1] = BORDER_COLOUR;
    System.arraycopy(colours, 0, palette, 2, colours.length);
    return Png.of(pixels, columns, palette);
  }
}
