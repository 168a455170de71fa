package org.scarp.lem.method;

import org.scarp.lem.slice.Slices;

/**
 * Bishop's simplified method (1955): F = Σ[(c·b + (W − u·b)·tan φ) / mα] / Σ W·sin α, where mα =
 * cos α + sin α·tan φ / F.
 *
 * <p>Divided by F, this says that a sum of terms n / (F·cos α + sin α·tan φ) equals the driving
 * force. The reciprocal of that sum is concave and nearly straight in F, so Newton's method on it
 * converges from any admissible start, mostly in three steps.
 */
final class Bishop {
  private static final int MAX_ITERATIONS = 50;

  /** The error after a step is about the square of the step. */
  private static final double LAST_STEP = 1e-6;

  private static final double NO_STRENGTH = 1e-9;

  private Bishop() {}

  static Factor factor(Slices slices, Forces forces, double driving, double guess) {
    double[] sine = slices.sine();
    double[] cosine = slices.cosine();
    double least = leastAdmissible(slices, forces);
    if (least == Double.POSITIVE_INFINITY) {
      return Factor.rejected(Rejection.M_ALPHA);
    }
    double factor = Math.max(least, guess);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double sum = 0;
      double fall = 0;
      for (int i = 0; i < sine.length; i++) {
        double inverse = 1 / (factor * cosine[i] + sine[i] * forces.friction[i]);
        double term = inverse * forces.uprightStrength(slices, i);
        sum += term;
        fall += term * inverse * cosine[i];
      }
      if (sum == 0) {
        return Factor.of(0);
      }
      double next = factor + (sum / driving - 1) * sum / fall;
      if (next < least && factor == least) {
        return least == NO_STRENGTH ? Factor.of(0) : Factor.rejected(Rejection.M_ALPHA);
      }
      if (next >= least && Math.abs(next - factor) <= LAST_STEP * next) {
        return Factor.of(next);
      }
      factor = Math.max(least, next);
    }
    return Factor.rejected(Rejection.NO_CONVERGENCE);
  }

  /** The factor below which some rising base has too small an mα. */
  private static double leastAdmissible(Slices slices, Forces forces) {
    double least = NO_STRENGTH;
    for (int i = 0; i < slices.count(); i++) {
      double rise = -slices.sine()[i] * forces.friction[i];
      if (rise > 0) {
        least = Math.max(least, rise / Math.max(0, slices.cosine()[i] - Rejection.LEAST_M_ALPHA));
      }
    }
    return least;
  }
}
