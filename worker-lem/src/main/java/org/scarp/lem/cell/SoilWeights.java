package org.scarp.lem.cell;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.CellValues;
import org.scarp.ground.Property;

/** The weight of the soil over any point, which may differ above and below the water line. */
public final class SoilWeights {
  private final Cells cells;
  private final ColumnWeights dry;

  /** Of what the soil gains under water. */
  private final @Nullable ColumnWeights gain;

  /** Derivatives by a point's stress and by its moment. */
  public record Effect(double byStress, double byMoment) {
    /** As one by the unit weight between two heights above the point. */
    private double between(double bottom, double top) {
      return (top - bottom) * (byStress + byMoment * (top + bottom) / 2);
    }
  }

  public SoilWeights(Cells cells, CellValues soil) {
    this.cells = cells;
    double[] unitWeight = soil.get(Property.UNIT_WEIGHT);
    double[] gained = soil.get(Property.SATURATED_UNIT_WEIGHT).clone();
    Arrays.setAll(gained, cell -> gained[cell] - unitWeight[cell]);
    dry = new ColumnWeights(cells, unitWeight);
    gain = gained.length == 0 ? null : new ColumnWeights(cells, gained);
  }

  /** The vertical stress from soil alone, at a point of this cell. */
  public double stress(int cell, double x, double y) {
    double stress = dry.stress(cell, x, y);
    double level = wetLevel(x);
    return gain == null || level <= y
        ? stress
        : stress + gain.stress(cell, x, y) - gain.stress(cellAt(x, level), x, level);
  }

  /** That stress times the height of the soil's centre of gravity above the point. */
  public double moment(int cell, double x, double y) {
    double moment = dry.moment(cell, x, y);
    double level = wetLevel(x);
    if (gain == null || level <= y) {
      return moment;
    }
    int at = cellAt(x, level);
    return moment
        + gain.moment(cell, x, y)
        - gain.moment(at, x, level)
        - gain.stress(at, x, level) * (level - y);
  }

  private int cellAt(double x, double y) {
    return cells.cellAt(cells.columnAt(x), x, y);
  }

  /** The level up to which the saturated weights hold. */
  private double wetLevel(double x) {
    return gain == null
        ? Double.NEGATIVE_INFINITY
        : Math.min(cells.section().waterLevelAt(x), cells.section().ground().levelAt(x));
  }

  /** Adds to a gradient by the unit weights of this cell and of those above it. */
  public void pullBack(int base, double x, double y, Effect effect, CellValues gradient) {
    double level = wetLevel(x) - y;
    for (int above = base;
        above >= 0 && cells.get(above).left() == cells.get(base).left();
        above--) {
      Trapezoid cell = cells.get(above);
      double top = cell.topAt(x) - y;
      double bottom = above == base ? 0 : cell.bottomAt(x) - y;
      double divide = gain == null ? bottom : Math.max(bottom, Math.min(top, level));
      gradient.get(Property.UNIT_WEIGHT)[above] += effect.between(divide, top);
      if (gain != null) {
        gradient.get(Property.SATURATED_UNIT_WEIGHT)[above] += effect.between(bottom, divide);
      }
    }
  }
}
