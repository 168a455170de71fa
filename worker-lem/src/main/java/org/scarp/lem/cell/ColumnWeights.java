package org.scarp.lem.cell;

/**
 * The weight of the soil over any point, for one set of unit weights.
 *
 * <p>Within a cell it is linear in x and y, and its moment quadratic. The coefficients are summed
 * down each column once, so a slice costs the same however many cells it passes through.
 */
public final class ColumnWeights {
  private static final int TERMS = 6;

  private final double[] unitWeight;
  private final double base;

  /** Per cell: its left side, two coefficients of Σ Δγ·top, and three of Σ Δγ·top²/2. */
  private final double[] terms;

  ColumnWeights(Cells cells, double[] unitWeight) {
    this.unitWeight = unitWeight;
    base = cells.section().base();
    terms = new double[TERMS * cells.count()];
    int[] first = cells.firstCell();
    for (int column = 0; column + 1 < first.length; column++) {
      for (int index = first[column]; index < first[column + 1]; index++) {
        Trapezoid cell = cells.get(index);
        int at = TERMS * index;
        double jump = unitWeight[index];
        if (index > first[column]) {
          System.arraycopy(terms, at - TERMS, terms, at, TERMS);
          jump -= unitWeight[index - 1];
        }
        double top = cell.topLeft() - base;
        double slope = (cell.topRight() - cell.topLeft()) / (cell.right() - cell.left());
        terms[at] = cell.left();
        terms[at + 1] += jump * top;
        terms[at + 2] += jump * slope;
        terms[at + 3] += jump * top * top / 2;
        terms[at + 4] += jump * top * slope;
        terms[at + 5] += jump * slope * slope / 2;
      }
    }
  }

  /** The vertical stress from soil alone, at a point of this cell. */
  double stress(int cell, double x, double y) {
    int at = TERMS * cell;
    return terms[at + 1] + terms[at + 2] * (x - terms[at]) - unitWeight[cell] * (y - base);
  }

  /** That stress times the height of the soil's centre of gravity above the point. */
  double moment(int cell, double x, double y) {
    int at = TERMS * cell;
    double run = x - terms[at];
    double rise = y - base;
    return terms[at + 3]
        + run * (terms[at + 4] + run * terms[at + 5])
        - rise * (unitWeight[cell] * rise / 2 + stress(cell, x, y));
  }
}
