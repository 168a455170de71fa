package org.scarp.fem.simd;

import static org.scarp.fem.simd.Lanes.all;
import static org.scarp.fem.simd.Lanes.load;
import static org.scarp.fem.simd.Lanes.store;

import jdk.incubator.vector.DoubleVector;
import org.scarp.fem.linear.Equations;
import org.scarp.fem.linear.PanelFactor;

/** {@link PlainLinearKernels} in vector registers. */
final class VectorLinearKernels implements LinearKernels {
  @Override
  public void solve(PanelFactor factor, double[] x) {
    store(all(0), x, x.length / Lanes.COUNT - 1);
    for (int panel = 0; panel < factor.panels(); panel++) {
      forward(factor, panel, x);
    }
    for (int panel = factor.panels() - 1; panel >= 0; panel--) {
      backward(factor, panel, x);
    }
  }

  private static void forward(PanelFactor factor, int panel, double[] x) {
    double[] diagonal = factor.diagonal();
    double[] values = factor.values();
    int[] rows = factor.rows();
    int d = PanelFactor.DIAGONAL_SIZE * panel;
    int at = 4 * panel;
    DoubleVector y0 = load(x, at);
    DoubleVector y1 = y0.fma(all(diagonal[d]), load(x, at + 1));
    DoubleVector y2 = y1.fma(all(diagonal[d + 2]), y0.fma(all(diagonal[d + 1]), load(x, at + 2)));
    DoubleVector y3 =
        y2.fma(
            all(diagonal[d + 5]),
            y1.fma(all(diagonal[d + 4]), y0.fma(all(diagonal[d + 3]), load(x, at + 3))));
    store(y0.mul(all(diagonal[d + 6])), x, at);
    store(y1.mul(all(diagonal[d + 7])), x, at + 1);
    store(y2.mul(all(diagonal[d + 8])), x, at + 2);
    store(y3.mul(all(diagonal[d + 9])), x, at + 3);
    for (int k = factor.start()[panel], end = factor.start()[panel + 1]; k < end; k++) {
      int row = rows[k];
      DoubleVector sum = y0.fma(all(values[4 * k]), load(x, row));
      sum = y1.fma(all(values[4 * k + 1]), sum);
      sum = y2.fma(all(values[4 * k + 2]), sum);
      store(y3.fma(all(values[4 * k + 3]), sum), x, row);
    }
  }

  /** Two rows at a time: eight sums keep two multiply-add units of latency four busy. */
  private static void backward(PanelFactor factor, int panel, double[] x) {
    double[] diagonal = factor.diagonal();
    double[] values = factor.values();
    int[] rows = factor.rows();
    int d = PanelFactor.DIAGONAL_SIZE * panel;
    int at = 4 * panel;
    DoubleVector a0 = load(x, at), a1 = load(x, at + 1), a2 = load(x, at + 2), a3 = load(x, at + 3);
    DoubleVector b0 = all(0), b1 = b0, b2 = b0, b3 = b0;
    for (int k = factor.start()[panel], end = factor.start()[panel + 1]; k < end; k += 2) {
      DoubleVector even = load(x, rows[k]);
      DoubleVector odd = load(x, rows[k + 1]);
      a0 = even.fma(all(values[4 * k]), a0);
      a1 = even.fma(all(values[4 * k + 1]), a1);
      a2 = even.fma(all(values[4 * k + 2]), a2);
      a3 = even.fma(all(values[4 * k + 3]), a3);
      b0 = odd.fma(all(values[4 * k + 4]), b0);
      b1 = odd.fma(all(values[4 * k + 5]), b1);
      b2 = odd.fma(all(values[4 * k + 6]), b2);
      b3 = odd.fma(all(values[4 * k + 7]), b3);
    }
    DoubleVector y3 = a3.add(b3);
    DoubleVector y2 = y3.fma(all(diagonal[d + 5]), a2.add(b2));
    DoubleVector y1 = y2.fma(all(diagonal[d + 2]), y3.fma(all(diagonal[d + 4]), a1.add(b1)));
    store(
        y1.fma(
            all(diagonal[d]),
            y2.fma(all(diagonal[d + 1]), y3.fma(all(diagonal[d + 3]), a0.add(b0)))),
        x,
        at);
    store(y1, x, at + 1);
    store(y2, x, at + 2);
    store(y3, x, at + 3);
  }

  @Override
  public void strain(Equations equations, int element, double[] u, double[] strain) {
    strainAtTwoPoints(equations, element, 0, u, strain);
    strainAtTwoPoints(equations, element, 2, u, strain);
  }

  /** Two points share each load of a node, and their sums still fit sixteen registers. */
  private static void strainAtTwoPoints(
      Equations equations, int element, int k, double[] u, double[] strain) {
    double[] gradients = equations.points().gradients();
    int[] numbers = equations.ofElement();
    DoubleVector xx0 = all(0), yy0 = xx0, xy0 = xx0, xx1 = xx0, yy1 = xx0, xy1 = xx0;
    for (int node = 8 * element; node < 8 * element + 8; node++) {
      DoubleVector ux = load(u, numbers[2 * node]);
      DoubleVector uy = load(u, numbers[2 * node + 1]);
      int g = 8 * node + 2 * k;
      DoubleVector dx0 = all(gradients[g]), dy0 = all(gradients[g + 1]);
      DoubleVector dx1 = all(gradients[g + 2]), dy1 = all(gradients[g + 3]);
      xx0 = ux.fma(dx0, xx0);
      yy0 = uy.fma(dy0, yy0);
      xy0 = ux.fma(dy0, uy.fma(dx0, xy0));
      xx1 = ux.fma(dx1, xx1);
      yy1 = uy.fma(dy1, yy1);
      xy1 = ux.fma(dy1, uy.fma(dx1, xy1));
    }
    store(xx0.add(yy0), strain, 3 * k);
    store(xx0.sub(yy0), strain, 3 * k + 1);
    store(xy0, strain, 3 * k + 2);
    store(xx1.add(yy1), strain, 3 * k + 3);
    store(xx1.sub(yy1), strain, 3 * k + 4);
    store(xy1, strain, 3 * k + 5);
  }

  @Override
  public void addForce(Equations equations, int element, double[] stress, double[] force) {
    addForceOfTwoPoints(equations, element, 0, stress, force);
    addForceOfTwoPoints(equations, element, 2, stress, force);
  }

  private static void addForceOfTwoPoints(
      Equations equations, int element, int k, double[] stress, double[] force) {
    double[] gradients = equations.points().gradients();
    int[] numbers = equations.ofElement();
    DoubleVector weight0 = all(equations.points().weight()[4 * element + k]);
    DoubleVector weight1 = all(equations.points().weight()[4 * element + k + 1]);
    DoubleVector mean0 = load(stress, 3 * k), half0 = load(stress, 3 * k + 1);
    DoubleVector mean1 = load(stress, 3 * k + 3), half1 = load(stress, 3 * k + 4);
    DoubleVector xx0 = mean0.add(half0).mul(weight0), yy0 = mean0.sub(half0).mul(weight0);
    DoubleVector xx1 = mean1.add(half1).mul(weight1), yy1 = mean1.sub(half1).mul(weight1);
    DoubleVector xy0 = load(stress, 3 * k + 2).mul(weight0),
        xy1 = load(stress, 3 * k + 5).mul(weight1);
    for (int node = 8 * element; node < 8 * element + 8; node++) {
      int g = 8 * node + 2 * k;
      DoubleVector dx0 = all(gradients[g]), dy0 = all(gradients[g + 1]);
      DoubleVector dx1 = all(gradients[g + 2]), dy1 = all(gradients[g + 3]);
      int i = numbers[2 * node];
      int j = numbers[2 * node + 1];
      store(xy1.fma(dy1, xx1.fma(dx1, xy0.fma(dy0, xx0.fma(dx0, load(force, i))))), force, i);
      store(xy1.fma(dx1, yy1.fma(dy1, xy0.fma(dx0, yy0.fma(dy0, load(force, j))))), force, j);
    }
  }

  @Override
  public void dot(double[] a, double[] b, double[] result) {
    DoubleVector sum = all(0);
    for (int i = 0; i < a.length / Lanes.COUNT; i++) {
      sum = load(a, i).fma(load(b, i), sum);
    }
    store(sum, result, 0);
  }

  @Override
  public void addScaled(double[] x, double[] factor, double[] v) {
    DoubleVector scale = load(factor, 0);
    for (int i = 0; i < x.length / Lanes.COUNT; i++) {
      store(load(v, i).fma(scale, load(x, i)), x, i);
    }
  }

  @Override
  public void relativeChange(double[] u, double[] old, double[] result) {
    DoubleVector change = all(0);
    DoubleVector size = change;
    for (int i = 0; i < u.length / Lanes.COUNT; i++) {
      DoubleVector value = load(u, i);
      change = change.max(value.sub(load(old, i)).abs());
      size = size.max(value.abs());
      store(value, old, i);
    }
    store(change.div(size), result, 0);
  }
}
