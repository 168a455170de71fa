package org.scarp.lem.method;

import org.scarp.ground.Point;
import org.scarp.lem.slice.Arc;
import org.scarp.lem.slice.Slices;
import org.scarp.lem.slice.SlipSurface;

/**
 * A factor of safety that always exists, for a surface on which the chosen method has none:
 * Bishop's on a circle, and otherwise Janbu's simplified one with the least of his corrections.
 *
 * <p>Both take the side forces to be horizontal, so a base resists with n / (F·mα), as in {@link
 * Bishop}. Here mα is kept at its least admissible value or above, which takes away the false
 * strength of a steep exit.
 */
final class SimplerMethod {
  private SimplerMethod() {}

  static double factor(Slices slices, Forces forces, double guess) {
    double factor = uncorrected(slices, forces, guess);
    return slices.surface() instanceof Arc ? factor : factor * correction(slices.surface());
  }

  /**
   * Janbu's f0 for the shear between slices, by the usual fit to his curve for soil without
   * cohesion.
   */
  private static double correction(SlipSurface surface) {
    Point left = surface.left();
    Point right = surface.right();
    double chord = left.distanceTo(right);
    double depth =
        surface.corners().stream()
            .mapToDouble(
                corner ->
                    ((right.y() - left.y()) * (corner.x() - left.x())
                            - (right.x() - left.x()) * (corner.y() - left.y()))
                        / chord)
            .max()
            .orElseThrow();
    double ratio = Math.min(depth / chord, 1 / 2.8);
    return 1 + 0.31 * (ratio - 1.4 * ratio * ratio);
  }

  private static double uncorrected(Slices slices, Forces forces, double guess) {
    boolean circle = slices.surface() instanceof Arc;
    double driving = circle ? forces.driving(slices) : horizontalPush(slices, forces);
    if (!(driving > 0)) {
      // Janbu's body is not driven; the guess is the ordinary method's.
      return guess;
    }
    return Resistance.balancing(driving, guess, factor -> resistance(slices, forces, factor));
  }

  private static Resistance resistance(Slices slices, Forces forces, double factor) {
    boolean circle = slices.surface() instanceof Arc;
    double sum = 0;
    double fall = 0;
    for (int i = 0; i < slices.count(); i++) {
      double cosine = slices.cosine()[i];
      double lean = slices.sine()[i] * forces.friction[i];
      boolean capped = lean < 0 && factor * cosine + lean < factor * Rejection.LEAST_M_ALPHA;
      double divisor = capped ? factor * Rejection.LEAST_M_ALPHA : factor * cosine + lean;
      double term = forces.uprightStrength(slices, i) / (circle ? divisor : divisor * cosine);
      sum += term;
      fall += term * (capped ? Rejection.LEAST_M_ALPHA : cosine) / divisor;
    }
    return new Resistance(sum, fall);
  }

  private static double horizontalPush(Slices slices, Forces forces) {
    double push = 0;
    for (int i = 0; i < slices.count(); i++) {
      push += forces.push(slices, i) / slices.cosine()[i];
    }
    return push;
  }
}
