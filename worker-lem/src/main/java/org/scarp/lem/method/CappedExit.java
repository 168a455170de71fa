package org.scarp.lem.method;

import org.scarp.lem.slice.Levers;
import org.scarp.lem.slice.Slices;

/**
 * Dutch practice for a steep exit. A base has the strength τ = (c + σ′·tan φ) / (1 + tan φ·tan α /
 * F), as in Bishop's method, but α is taken to rise no more steeply than a passive wedge does, at
 * 45° less half the mobilized friction angle.
 */
final class CappedExit {
  private static final int MAX_ITERATIONS = 60;
  private static final double TOLERANCE = 1e-11;

  private CappedExit() {}

  /** By Bishop's method on a circle, and by Uplift-Van's on two arcs. */
  static Factor factor(Slices slices, Forces forces, double driving, double guess) {
    return Factor.of(
        Resistance.balancing(driving, guess, factor -> resistance(slices, forces, factor)));
  }

  private static Resistance resistance(Slices slices, Forces forces, double factor) {
    Levers levers = slices.levers();
    double sum = 0;
    double fall = 0;
    for (int i = 0; i < slices.count(); i++) {
      double mobilized = forces.friction[i] / factor;
      double tangent = slices.sine()[i] / slices.cosine()[i];
      double growth = 1;
      if (isCapped(slices, i, mobilized)) {
        tangent = steepest(mobilized);
        growth += mobilized * mobilized * tangent / (mobilized - tangent);
      }
      double divisor = factor + forces.friction[i] * tangent;
      double lever = levers == null ? 1 : levers.ofForce()[i];
      double term = lever * forces.uprightStrength(slices, i) / (slices.cosine()[i] * divisor);
      sum += term;
      fall += term * growth / divisor;
    }
    return new Resistance(sum, fall);
  }

  /** −tan(45° − φm/2), from tan φm. */
  private static double steepest(double mobilized) {
    return mobilized - Math.sqrt(1 + mobilized * mobilized);
  }

  private static boolean isCapped(Slices slices, int i, double mobilized) {
    return mobilized > 0
        && slices.sine()[i] < 0
        && slices.sine()[i] < steepest(mobilized) * slices.cosine()[i];
  }

  /** The effective normal stress on a base, were the side forces level. */
  static double normalStress(Slices slices, Forces forces, int i, double factor) {
    double mobilized = forces.friction[i] / factor;
    double cosine = slices.cosine()[i];
    double tangent =
        isCapped(slices, i, mobilized) ? steepest(mobilized) : slices.sine()[i] / cosine;
    return (forces.effectiveWeight(slices, i) / cosine - forces.cohesion[i] * tangent / factor)
        / (slices.length()[i] * (1 + mobilized * tangent));
  }

  /** By Spencer's method, to which a capped base is one of a fixed strength. */
  static Factor bySpencer(Slices slices, Forces forces, double guess) {
    double factor = guess;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      Forces fixed = forces.withOwnStrengths();
      boolean any = false;
      for (int i = 0; i < slices.count(); i++) {
        if (isCapped(slices, i, forces.friction[i] / factor)) {
          fixed.cohesion[i] +=
              forces.friction[i] * slices.length()[i] * normalStress(slices, forces, i, factor);
          fixed.friction[i] = 0;
          any = true;
        }
      }
      Factor found = new Spencer(slices, fixed, 0).factor(factor);
      if (!(Math.abs(found.value() - factor) > TOLERANCE * factor) || (!any && iteration > 0)) {
        return found;
      }
      factor = found.value();
    }
    return Factor.rejected(Rejection.NO_CONVERGENCE);
  }
}
