package org.scarp.fem.simd;

import static java.lang.Math.fma;

import org.scarp.fem.linear.Equations;
import org.scarp.fem.linear.PanelFactor;
import org.scarp.fem.mesh.IntegrationPoints;

/** {@link LinearKernels} for one lane. */
final class PlainLinearKernels implements LinearKernels {
  @Override
  public void solve(PanelFactor factor, double[] x) {
    x[x.length - 1] = 0;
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
    int d = PanelFactor.DIAGONAL_SIZE * panel;
    int at = 4 * panel;
    double y0 = x[at];
    double y1 = fma(y0, diagonal[d], x[at + 1]);
    double y2 = fma(y1, diagonal[d + 2], fma(y0, diagonal[d + 1], x[at + 2]));
    double y3 =
        fma(y2, diagonal[d + 5], fma(y1, diagonal[d + 4], fma(y0, diagonal[d + 3], x[at + 3])));
    x[at] = y0 * diagonal[d + 6];
    x[at + 1] = y1 * diagonal[d + 7];
    x[at + 2] = y2 * diagonal[d + 8];
    x[at + 3] = y3 * diagonal[d + 9];
    for (int k = factor.start()[panel]; k < factor.start()[panel + 1]; k++) {
      int row = factor.rows()[k];
      x[row] =
          fma(
              y3,
              values[4 * k + 3],
              fma(
                  y2,
                  values[4 * k + 2],
                  fma(y1, values[4 * k + 1], fma(y0, values[4 * k], x[row]))));
    }
  }

  private static void backward(PanelFactor factor, int panel, double[] x) {
    double[] diagonal = factor.diagonal();
    double[] values = factor.values();
    int d = PanelFactor.DIAGONAL_SIZE * panel;
    int at = 4 * panel;
    double a0 = x[at], a1 = x[at + 1], a2 = x[at + 2], a3 = x[at + 3];
    double b0 = 0, b1 = 0, b2 = 0, b3 = 0;
    for (int k = factor.start()[panel]; k < factor.start()[panel + 1]; k += 2) {
      double even = x[factor.rows()[k]];
      double odd = x[factor.rows()[k + 1]];
      a0 = fma(even, values[4 * k], a0);
      a1 = fma(even, values[4 * k + 1], a1);
      a2 = fma(even, values[4 * k + 2], a2);
      a3 = fma(even, values[4 * k + 3], a3);
      b0 = fma(odd, values[4 * k + 4], b0);
      b1 = fma(odd, values[4 * k + 5], b1);
      b2 = fma(odd, values[4 * k + 6], b2);
      b3 = fma(odd, values[4 * k + 7], b3);
    }
    x[at + 3] = a3 + b3;
    x[at + 2] = fma(x[at + 3], diagonal[d + 5], a2 + b2);
    x[at + 1] = fma(x[at + 2], diagonal[d + 2], fma(x[at + 3], diagonal[d + 4], a1 + b1));
    x[at] =
        fma(
            x[at + 1],
            diagonal[d],
            fma(x[at + 2], diagonal[d + 1], fma(x[at + 3], diagonal[d + 3], a0 + b0)));
  }

  @Override
  public void strain(Equations equations, int element, double[] u, double[] strain) {
    IntegrationPoints points = equations.points();
    for (int k = 0; k < 4; k++) {
      int cell = 4 * element + k;
      double xx = 0, yy = 0, xy = 0;
      for (int node = 0; node < 8; node++) {
        double ux = u[equations.of(cell, node, 0)];
        double uy = u[equations.of(cell, node, 1)];
        xx = fma(ux, points.dx(cell, node), xx);
        yy = fma(uy, points.dy(cell, node), yy);
        xy = fma(ux, points.dy(cell, node), fma(uy, points.dx(cell, node), xy));
      }
      strain[3 * k] = xx + yy;
      strain[3 * k + 1] = xx - yy;
      strain[3 * k + 2] = xy;
    }
  }

  @Override
  public void addForce(Equations equations, int element, double[] stress, double[] force) {
    IntegrationPoints points = equations.points();
    for (int k = 0; k < 4; k++) {
      int cell = 4 * element + k;
      double weight = points.weight()[cell];
      double xx = (stress[3 * k] + stress[3 * k + 1]) * weight;
      double yy = (stress[3 * k] - stress[3 * k + 1]) * weight;
      double xy = stress[3 * k + 2] * weight;
      for (int node = 0; node < 8; node++) {
        int i = equations.of(cell, node, 0);
        int j = equations.of(cell, node, 1);
        force[i] = fma(xy, points.dy(cell, node), fma(xx, points.dx(cell, node), force[i]));
        force[j] = fma(xy, points.dx(cell, node), fma(yy, points.dy(cell, node), force[j]));
      }
    }
  }

  @Override
  public void dot(double[] a, double[] b, double[] result) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum = fma(a[i], b[i], sum);
    }
    result[0] = sum;
  }

  @Override
  public void addScaled(double[] x, double[] factor, double[] v) {
    for (int i = 0; i < x.length; i++) {
      x[i] = fma(v[i], factor[0], x[i]);
    }
  }

  @Override
  public void relativeChange(double[] u, double[] old, double[] result) {
    double change = 0;
    double size = 0;
    for (int i = 0; i < u.length; i++) {
      change = Math.max(change, Math.abs(u[i] - old[i]));
      size = Math.max(size, Math.abs(u[i]));
      old[i] = u[i];
    }
    result[0] = change / size;
  }
}
