package org.scarp.fem.solver;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scarp.fem.simd.BoundsState;

/**
 * The bounds of one realization as they close, and the reduction factor that steers toward them.
 */
final class Bracketing {
  /** A cell's mean stress is taken to be wrong by at most this many times its strength. */
  private static final double PRESSURE_DOUBT = 1.2;

  /**
   * Within this share of the present factor, a power is extrapolated to the factor that it equals.
   */
  private static final double TRUSTED_RANGE = 0.15;

  /** The first multipliers are elastic, and no guide. */
  private static final int STEERING_STARTS = 3;

  /**
   * An estimate has settled if it stayed within this share over the last quarter of its iterations,
   */
  private static final double SETTLED = 1.5e-3;

  /** and if the mechanism's own multiplier is no further above it than this. */
  private static final double MECHANISM_LAG = 0.01;

  private static final int LEAST_TO_SETTLE = 24;

  private final List<Double> estimates = new ArrayList<>();
  private double lag;
  private final boolean frictional;
  private final double work;
  private final Steering steering;
  private double lower;
  private double upper = Double.POSITIVE_INFINITY;
  private double crossing;
  private double slope;
  private int iterations;
  private boolean broken;

  Bracketing(boolean frictional, double work, double factor) {
    steering = new Steering(factor);
    this.frictional = frictional;
    this.work = work;
  }

  /**
   * Takes in one iteration's load multiplier and sums, and the reduction factor that they are for.
   */
  void update(double reduction, double multiplier, double[] sums) {
    iterations++;
    double power = (sums[BoundsState.POWER] + PRESSURE_DOUBT * sums[BoundsState.SLACK]) / work;
    broken = !Double.isFinite(power + multiplier);
    if (broken) {
      return;
    }
    // The balanced stress, scaled to the true load, proves the slope safe up to its weakest cell.
    // Rounding leaves it a little out of balance. What that does to the mechanism is taken off,
    // twice.
    double balanced = multiplier - 2 * Math.abs(multiplier - sums[BoundsState.WORK] / work);
    if (balanced > 0) {
      lower = Math.max(lower, balanced / Math.sqrt(sums[BoundsState.WORST]));
    }
    slope = Math.max(-0.9, Math.min(0.9, sums[BoundsState.SLOPE] / work));
    // With friction, the multiplier is that for the present reduction, and not yet for its own.
    estimates.add(multiplier + (multiplier - reduction) * slope / (1 - slope));
    lag = sums[BoundsState.POWER] / work / multiplier - 1;
    upper = Math.min(upper, frictional ? frictionalUpperBound(power, reduction) : power);
    if (upper < lower) {
      crossing = 1 - upper / lower;
      upper = lower;
    }
    if (frictional && iterations > STEERING_STARTS) {
      steering.follow(multiplier, sums[BoundsState.GAUGE], iterations);
    }
  }

  /** The mechanism fails the slope where its power, which changes a little with F, equals F. */
  private double frictionalUpperBound(double power, double reduction) {
    double distance = Math.abs(power / reduction - 1);
    if (iterations <= STEERING_STARTS) {
      return Double.POSITIVE_INFINITY;
    }
    if (distance > TRUSTED_RANGE) {
      return power < reduction ? reduction : Double.POSITIVE_INFINITY;
    }
    double shift = (power - reduction) * slope / (1 - slope);
    return power + shift + Math.abs(shift) * distance / TRUSTED_RANGE;
  }

  /** Null while the check must go on. */
  Stability.@Nullable Ending ending(StoppingRule rule, BoundsSolver.Settings settings) {
    double tolerance = rule.settles() ? SETTLED : settings.tolerance();
    if (StoppingRule.isNarrow(lower, upper, tolerance) || upper < Stability.LEAST) {
      return Stability.Ending.AT_TOLERANCE;
    }
    if (lower > Stability.GREATEST) {
      lower = Stability.GREATEST;
      upper = lower;
      return Stability.Ending.AT_TOLERANCE;
    }
    boolean wanted = lower <= Math.max(rule.valuesBelow(), rule.mechanismsBelow());
    if (rule.firstStraddled(lower, upper).isEmpty()
        && (!wanted
            || (StoppingRule.isNarrow(lower, upper, rule.width())
                && (!rule.settles() || hasSettled())))) {
      return Stability.Ending.ANSWERED;
    }
    return broken || iterations >= settings.maxIterations() ? Stability.Ending.GAVE_UP : null;
  }

  private boolean hasSettled() {
    DoubleSummaryStatistics last =
        estimates.stream()
            .skip(3L * estimates.size() / 4)
            .mapToDouble(each -> each)
            .summaryStatistics();
    return iterations >= LEAST_TO_SETTLE
        && lag < MECHANISM_LAG
        && last.getMin() > (1 - SETTLED) * last.getMax();
  }

  /** As in {@link Stability}: the load multiplier, which errs to neither side. */
  double estimate() {
    return estimates.isEmpty()
        ? lower
        : Math.max(lower, Math.min(upper, estimates.get(estimates.size() - 1)));
  }

  double lower() {
    return lower;
  }

  double upper() {
    return upper;
  }

  /** As in {@link Stability}. */
  double crossing() {
    return crossing;
  }

  double factor() {
    return steering.factor();
  }

  /** The derivative of the mechanism's multiplier by the reduction factor. */
  double slope() {
    return slope;
  }

  int iterations() {
    return iterations;
  }
}
