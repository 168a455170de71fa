package org.scarp.sampler.field;

import java.util.List;
import java.util.stream.IntStream;

/** The Gauss-Legendre rule on [0, 1]. */
record GaussLegendre(double[] nodes, double[] weights) {
  static final int MAX_ORDER = 32;

  private static final List<GaussLegendre> RULES =
      IntStream.rangeClosed(1, MAX_ORDER).mapToObj(GaussLegendre::solve).toList();

  static GaussLegendre of(int order) {
    return RULES.get(order - 1);
  }

  /** Newton's method on the Legendre polynomial, from its recurrence. */
  private static GaussLegendre solve(int order) {
    double[] nodes = new double[order];
    double[] weights = new double[order];
    for (int i = 0; i < order; i++) {
      double x = -StrictMath.cos(Math.PI * (i + 0.75) / (order + 0.5));
      double slope = 1;
      for (int iteration = 0; iteration < 8; iteration++) {
        double before = 0;
        double value = 1;
        for (int k = 1; k <= order; k++) {
          double next = ((2 * k - 1) * x * value - (k - 1) * before) / k;
          before = value;
          value = next;
        }
        slope = order * (x * value - before) / (x * x - 1);
        x -= value / slope;
      }
      nodes[i] = (1 + x) / 2;
      weights[i] = 1 / ((1 - x * x) * slope * slope);
    }
    return new GaussLegendre(nodes, weights);
  }
}
