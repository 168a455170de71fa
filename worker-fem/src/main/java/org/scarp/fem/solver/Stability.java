package org.scarp.fem.solver;

import org.jspecify.annotations.Nullable;
import org.scarp.fem.load.CellValues;

/**
 * The answer of a check: bounds on the factor of safety, and what else was asked for.
 *
 * @param solves the runs of the solver that it took
 * @param yieldSum of the viscoplastic run at the lowest threshold; NaN without one
 * @param gradient the derivatives of the factor of safety by each property of each cell
 */
public record Stability(
    double lower,
    double upper,
    Ending ending,
    int iterations,
    int solves,
    double yieldSum,
    @Nullable Mechanism mechanism,
    @Nullable CellValues gradient) {

  /** Factors of safety are not resolved outside this range. */
  static final double LEAST = 1e-3;

  static final double GREATEST = 1e3;

  /** Why the check stopped. */
  public enum Ending {
    ANSWERED,
    AT_TOLERANCE,
    /** At its iteration cap, or on numbers that are not finite. */
    GAVE_UP
  }

  public double midpoint() {
    return (lower + upper) / 2;
  }
}
