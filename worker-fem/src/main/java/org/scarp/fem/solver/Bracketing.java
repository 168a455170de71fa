package org.scarp.fem.solver;

import org.jspecify.annotations.Nullable;
import org.scarp.fem.simd.BoundsState;

/**
 * The bounds of one realization as they close, and the reduction factor that steers toward them.
 */
final class Bracketing {
  /** The share of a cell's strength by which its mean stress may still be wrong. */
  private final double PRESSURE_DOUBT = BoundsSolver.x("kap", 0.3);

  /** The first multipliers are elastic, and no guide. */
  private final int STEERING_STARTS = (int) BoundsSolver.x("st", 3);

  /** Following the multiplier any faster makes the iteration oscillate. */
  private final double STEERING_GAIN = BoundsSolver.x("gain", 0.2);

  private final double A = BoundsSolver.x("a", 0.7);
  private final double T = BoundsSolver.x("T", 1e9);
  private final double Q = BoundsSolver.x("Q", 0.25);
  private final double G = BoundsSolver.x("G", 0.02);

  private final boolean frictional;
  private double work;
  private double factor = BoundsSolver.x("F0", 1);
  private double lower;
  private double upper = Double.POSITIVE_INFINITY;
  private double slope;
  private int iterations;
  private boolean broken;

  Bracketing(boolean frictional, double work) {
    this.frictional = frictional;
    this.work = work;
  }

  /** Takes in one iteration's load multiplier and sums. */
  void update(double multiplier, double[] sums) {
    iterations++;
    double power = (sums[BoundsState.POWER] + PRESSURE_DOUBT * sums[BoundsState.SLACK]) / work;
    broken = !Double.isFinite(power + multiplier);
    if (broken) {
      return;
    }
    // The balanced stress, scaled to the true load, proves the slope safe up to its weakest cell.
    if (multiplier > 0) {
      lower = Math.max(lower, multiplier / Math.sqrt(sums[BoundsState.WORST]));
    }
    // The mechanism fails the slope where its power, which changes a little with F, equals F.
    slope = Math.max(-0.9, Math.min(0.9, sums[BoundsState.SLOPE] / work));
    double shift = (power - factor) * slope / (1 - slope);
    if (!frictional || iterations > STEERING_STARTS) {
      double doubt = Math.abs(shift) * Math.min(1, 2 * Math.abs(power / factor - 1));
      upper =
          Math.min(
              upper,
              Math.min(power + shift + doubt, power <= factor ? factor : Double.POSITIVE_INFINITY));
    }
    upper = Math.max(upper, lower);
    if (frictional && iterations > STEERING_STARTS) {
      steer(multiplier, sums[BoundsState.GAUGE]);
    }
    if (iterations % T == 0 && iterations <= 4 * T && lower < upper * (1 - G)) work *= Q;
  }

  /**
   * F aims below the multiplier by the present overstress. That leaves room at the apex of the
   * cone, where reducing friction gives none; the margin vanishes as the iteration converges.
   */
  private void steer(double multiplier, double overstress) {
    double aim = multiplier / StrictMath.pow(Math.max(1, Math.min(1.3, overstress)), A);
    factor *= StrictMath.pow(Math.max(0.5, Math.min(2, aim / factor)), STEERING_GAIN);
    factor = Math.max(Stability.LEAST / 2, Math.min(2 * Stability.GREATEST, factor));
  }

  /** Null while the check must go on. */
  Stability.@Nullable Ending ending(Query query, BoundsSolver.Settings settings) {
    if (Query.isNarrow(lower, upper, settings.tolerance()) || upper < Stability.LEAST) {
      return Stability.Ending.AT_TOLERANCE;
    }
    if (lower > Stability.GREATEST) {
      lower = Stability.GREATEST;
      upper = lower;
      return Stability.Ending.AT_TOLERANCE;
    }
    boolean wanted = lower <= Math.max(query.valuesBelow(), query.mechanismsBelow());
    if (query.firstStraddled(lower, upper).isEmpty()
        && (!wanted || Query.isNarrow(lower, upper, query.width()))) {
      return Stability.Ending.ANSWERED;
    }
    return broken || iterations >= settings.maxIterations() ? Stability.Ending.GAVE_UP : null;
  }

  double lower() {
    return lower;
  }

  double upper() {
    return upper;
  }

  double factor() {
    return factor;
  }

  double work() {
    return work;
  }

  /** The derivative of the mechanism's multiplier by the reduction factor. */
  double slope() {
    return slope;
  }

  int iterations() {
    return iterations;
  }
}
