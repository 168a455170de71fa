package org.scarp.fem.solver;

import org.jspecify.annotations.Nullable;
import org.scarp.ground.Linearization;

/**
 * The answer of a check: bounds on the factor of safety, and what else was asked for.
 *
 * @param estimate the best guess between the bounds, which is good long before they close
 * @param crossing the share by which the estimated upper bound fell below the proved lower one, and
 *     was raised to it
 * @param braced the part of the bounds that is owed to bracing, where there is a mechanism
 * @param solves the runs of the solver that it took
 * @param yieldSum of the viscoplastic run at the lowest threshold; NaN without one
 */
public record Stability(
    double lower,
    double upper,
    double estimate,
    Ending ending,
    double crossing,
    double braced,
    int iterations,
    int solves,
    double yieldSum,
    @Nullable Mechanism mechanism,
    @Nullable Linearization gradient) {

  /** Factors of safety are not resolved outside this range. */
  public static final double LEAST = 1e-3;

  public static final double GREATEST = 1e3;

  /** Why the check stopped. */
  public enum Ending {
    ANSWERED,
    AT_TOLERANCE,
    /** At its iteration cap, or on numbers that are not finite. */
    GAVE_UP
  }

  /** Whether the factor of safety is only known to be above the bounds. */
  public boolean isCapped() {
    return lower >= GREATEST;
  }

  public double midpoint() {
    return (lower + upper) / 2;
  }

  /** That of a slope without friction which is so many times as strong; without its gradient. */
  public Stability times(double factor) {
    return new Stability(
        factor * lower,
        factor * upper,
        factor * estimate,
        ending,
        crossing,
        braced,
        iterations,
        solves,
        yieldSum,
        mechanism,
        null);
  }
}
