package org.scarp.sampler.field;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The covariance of the cell averages of a unit field, by Gauss-Legendre quadrature: van den
 * Eijnden and Hicks (2017), Eqs. 4 and 5.
 *
 * <p>ρ has a cusp at zero distance, so neighbours get a fine rule and other pairs a coarse one. The
 * order of both rises with the size of the cell in units of θ.
 */
final class CellCovariance implements Covariance {
  private static final int MAX_POINTS = 64;

  /** In units of θ; every shape is below 1e-9 there. */
  private static final double REACH = 10.5;

  private final Correlation.Shape shape;
  private final List<Average> averages;

  private record Rule(double[] x, double[] y, double[] weight) {}

  /** A cell's centre and half extents in units of θ, with its two rules. */
  private record Average(double x, double y, double halfX, double halfY, Rule fine, Rule coarse) {}

  private final boolean variesAlong;

  CellCovariance(List<Cell> cells, Correlation correlation) {
    shape = correlation.shape();
    variesAlong = Double.isFinite(correlation.thetaAlong());
    Cell first = cells.get(0);
    averages =
        cells.stream()
            .map(cell -> average(cell, cell.scaled(correlation, first.x()[0], first.y()[0])))
            .toList();
  }

  /**
   * For cells that may lie within each other. Each has one rule for all pairs, so that the matrix
   * is that of some true averages, and stays positive.
   *
   * @param meanDeviation see {@link FieldPrior}
   */
  static Covariance ofNested(List<Cell> cells, Correlation correlation, double meanDeviation) {
    CellCovariance all = new CellCovariance(cells, correlation);
    return new Covariance() {
      @Override
      public int size() {
        return all.size();
      }

      @Override
      public double between(int i, int j) {
        return all.integrate(all.averages.get(i).coarse, all.averages.get(j).coarse)
            + meanDeviation * meanDeviation;
      }

      @Override
      public double position(int i, int axis) {
        return all.position(i, axis);
      }
    };
  }

  @Override
  public int size() {
    return averages.size();
  }

  @Override
  public double position(int i, int axis) {
    return axis == 0 ? averages.get(i).x : averages.get(i).y;
  }

  @Override
  public double between(int i, int j) {
    Average a = averages.get(i);
    Average b = averages.get(j);
    double gapX = Math.abs(a.x - b.x) - a.halfX - b.halfX;
    double gapY = Math.abs(a.y - b.y) - a.halfY - b.halfY;
    double gap = Math.max(gapX, gapY);
    if (gap > REACH) {
      return 0;
    }
    // The separable function has its cusp all along both axes.
    boolean near =
        shape == Correlation.Shape.SEPARABLE_MARKOV
            ? gapY < -1e-6 * a.halfY || gapX < -1e-6 * a.halfX
            : gap <= 1.01 * (Math.max(a.halfX, a.halfY) + Math.max(b.halfX, b.halfY));
    return near ? integrate(a.fine, b.fine) : integrate(a.coarse, b.coarse);
  }

  private double integrate(Rule a, Rule b) {
    double sum = 0;
    for (int p = 0; p < a.weight.length; p++) {
      for (int q = 0; q < b.weight.length; q++) {
        sum += a.weight[p] * b.weight[q] * shape.at(a.x[p] - b.x[q], a.y[p] - b.y[q]);
      }
    }
    return sum;
  }

  private Average average(Cell cell, Cell scaled) {
    double length0 = scaled.sideLength(0);
    double length1 = scaled.sideLength(1);
    int wanted0 = (int) Math.max(3, Math.ceil(8 * length0));
    int wanted1 = (int) Math.max(3, Math.ceil(8 * length1));
    int order0 = Math.min(wanted0, GaussLegendre.MAX_ORDER);
    int order1 = Math.min(wanted1, GaussLegendre.MAX_ORDER);
    while (order0 * order1 > MAX_POINTS) {
      if (order0 > order1) {
        order0--;
      } else {
        order1--;
      }
    }
    // A rule too coarse for θ overstates the variance, so its weights are scaled to the true one.
    double scale = 1;
    if (order0 < wanted0 || order1 < wanted1) {
      Rule capped = rule(cell, scaled, order0, order1, 1);
      scale = Math.sqrt(variance(scaled) / integrate(capped, capped));
    }
    DoubleSummaryStatistics x = Arrays.stream(scaled.x()).summaryStatistics();
    DoubleSummaryStatistics y = Arrays.stream(scaled.y()).summaryStatistics();
    return new Average(
        (x.getMax() + x.getMin()) / 2,
        (y.getMax() + y.getMin()) / 2,
        (x.getMax() - x.getMin()) / 2,
        (y.getMax() - y.getMin()) / 2,
        rule(cell, scaled, order0, order1, scale),
        rule(
            cell,
            scaled,
            (int) Math.min(order0, 2 + 2 * length0),
            (int) Math.min(order1, 2 + 2 * length1),
            scale));
  }

  private static Rule rule(Cell cell, Cell scaled, int order0, int order1, double totalWeight) {
    GaussLegendre first = GaussLegendre.of(order0);
    GaussLegendre second = GaussLegendre.of(order1);
    int count = order0 * order1;
    Rule rule = new Rule(new double[count], new double[count], new double[count]);
    for (int p = 0; p < count; p++) {
      double s = first.nodes()[p % order0];
      double t = second.nodes()[p / order0];
      rule.x[p] = Cell.bilinear(scaled.x(), s, t);
      rule.y[p] = Cell.bilinear(scaled.y(), s, t);
      rule.weight[p] =
          first.weights()[p % order0] * second.weights()[p / order0] * cell.jacobian(s, t);
    }
    double area = Arrays.stream(rule.weight).sum();
    Arrays.setAll(rule.weight, p -> rule.weight[p] * totalWeight / area);
    return rule;
  }

  /** The variance function of a parallelogram, as an integral over lags (Vanmarcke 1983). */
  private double variance(Cell scaled) {
    double[] side0 = scaled.side(0);
    double[] side1 = scaled.side(1);
    GaussLegendre rule = GaussLegendre.of(24);
    double sum = 0;
    for (int p = 0; p < rule.nodes().length; p++) {
      for (int q = 0; q < rule.nodes().length; q++) {
        // Cubing the nodes crowds them toward zero lag, where nearly all of the integral lies.
        double u = rule.nodes()[p];
        double v = rule.nodes()[q];
        double s = u * u * u;
        double t = v * v * v;
        double weight =
            9 * u * u * v * v * rule.weights()[p] * rule.weights()[q] * (1 - s) * (1 - t);
        sum += 2 * weight * shape.at(s * side0[0] + t * side1[0], s * side0[1] + t * side1[1]);
        sum += 2 * weight * shape.at(s * side0[0] - t * side1[0], s * side0[1] - t * side1[1]);
      }
    }
    return sum;
  }

  @Override
  public boolean isMarkovInThePlane() {
    return shape == Correlation.Shape.MARKOV && variesAlong;
  }
}
