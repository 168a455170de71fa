package org.scarp.lem.method;

import java.util.function.DoubleFunction;

/**
 * The strength that a surface mobilizes at some factor of safety, which falls as that rises.
 *
 * @param fall minus its derivative by the factor
 */
record Resistance(double sum, double fall) {
  private static final int MAX_ITERATIONS = 100;
  private static final double TOLERANCE = 1e-12;

  /** The factor at which it equals the driving force, by Newton's method on its reciprocal. */
  static double balancing(double driving, double guess, DoubleFunction<Resistance> resistance) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double factor = guess;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      Resistance at = resistance.apply(factor);
      double next = factor + (at.sum / driving - 1) * at.sum / at.fall;
      if (!(Math.abs(next - factor) > TOLERANCE * factor)) {
        return at.sum == 0 ? 0 : next;
      }
      // Each trial narrows a bracket that keeps the steps safe.
      low = at.sum > driving ? factor : low;
      high = at.sum > driving ? high : factor;
      factor = next > low && next < high ? next : (low + high) / 2;
    }
    return factor;
  }
}
