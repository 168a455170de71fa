package org.scarp.sampler.estimate;

import java.util.List;
import java.util.Objects;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.scarp.sampler.math.StandardNormal;

/**
 * An estimated probability with its sampling error.
 *
 * @param cov the coefficient of variation; NaN where it is undefined
 * @param degreesOfFreedom how well the CoV itself is known
 * @param interval null for a method that does not sample
 */
public record Probability(
    double value, double cov, double degreesOfFreedom, @Nullable Interval interval) {
  private static final double TAIL = 0.025;

  /** A share of independent trials, with the interval of Clopper and Pearson (1934). */
  public static Probability binomial(long failures, long trials) {
    double value = (double) failures / trials;
    double low =
        failures == 0
            ? 0
            : BetaDistribution.of((double) failures, trials - failures + 1.0)
                .inverseCumulativeProbability(TAIL);
    double high =
        failures == trials
            ? 1
            : BetaDistribution.of(failures + 1.0, (double) (trials - failures))
                .inverseSurvivalProbability(TAIL);
    double cov = failures == 0 ? Double.NaN : Math.sqrt((1 - value) / (double) failures);
    return new Probability(value, cov, 2.0 * (double) failures, new Interval(low, high));
  }

  /**
   * An unbiased estimate whose logarithm is taken to be normal. The median of such an estimate lies
   * below the truth, so the interval is centred above it.
   */
  public static Probability lognormal(double value, double cov, double degreesOfFreedom) {
    double logVariance = StrictMath.log1p(cov * cov);
    double reach = studentQuantile(degreesOfFreedom) * Math.sqrt(logVariance);
    double low = value * StrictMath.exp(Math.min(0, logVariance / 2 - reach));
    double high = value * StrictMath.exp(logVariance / 2 + reach);
    return new Probability(
        value,
        cov,
        degreesOfFreedom,
        new Interval(Math.min(1, low), Math.max(value, Math.min(1, high))));
  }

  /** No failure was seen, and the probability is below this bound. */
  public static Probability below(double upperBound) {
    return new Probability(0, Double.NaN, 0, new Interval(0, upperBound));
  }

  /** The half-width of a 95% interval, in standard errors. */
  public static double studentQuantile(double degreesOfFreedom) {
    return TDistribution.of(Math.max(1, Math.min(1e6, degreesOfFreedom)))
        .inverseSurvivalProbability(TAIL);
  }

  /**
   * The mean of independent estimates. Its variance is the larger of what they say of themselves
   * and what their spread says.
   */
  public static Probability mean(List<Probability> runs) {
    int count = runs.size();
    if (count == 1) {
      return runs.get(0);
    }
    Moments.Sum values = new Moments.Sum();
    runs.forEach(run -> values.add(run.value, 1));
    double mean = values.moments().mean();
    if (mean == 0) {
      return below(runs.stream().mapToDouble(Probability::upperEnd).average().orElseThrow());
    }
    double spread = values.moments().standardDeviation() / mean / Math.sqrt(count - 1.0);
    List<Probability> positive = runs.stream().filter(run -> run.value > 0).toList();
    double own =
        Math.sqrt(
            positive.stream().mapToDouble(run -> run.cov * run.cov).average().orElseThrow()
                / positive.size());
    double freedom = positive.stream().mapToDouble(Probability::degreesOfFreedom).sum();
    if (!(own > 0) && spread == 0) {
      return runs.get(0);
    }
    return lognormal(mean, Math.max(own, spread), Math.max(count - 1, freedom));
  }

  public double upperEnd() {
    return interval == null ? value : interval.high();
  }

  /** β = −Φ⁻¹(P); infinite at 0 and 1. */
  public double reliabilityIndex() {
    return -StandardNormal.quantile(value);
  }

  /** This one, of an event within another, given that other. Their errors must be independent. */
  public Probability given(Probability condition) {
    Interval own = Objects.requireNonNull(interval);
    Interval other = Objects.requireNonNull(condition.interval);
    if (value == 0 || condition.value == 0) {
      return below(Math.min(1, own.high() / other.low()));
    }
    double ratio = Math.min(1, value / condition.value);
    double down =
        Math.hypot(
            StrictMath.log(value / own.low()), StrictMath.log(other.high() / condition.value));
    double up =
        Math.hypot(
            StrictMath.log(own.high() / value), StrictMath.log(condition.value / other.low()));
    return new Probability(
        ratio,
        Math.hypot(cov, condition.cov),
        degreesOfFreedom,
        new Interval(ratio * StrictMath.exp(-down), Math.min(1, ratio * StrictMath.exp(up))));
  }

  /** Weighted draws can sum to more than 1. */
  public Probability capped() {
    return times(1);
  }

  /** So many times as likely, but no more than certain. */
  public Probability times(double factor) {
    return new Probability(
        Math.min(1, factor * value),
        cov,
        degreesOfFreedom,
        interval == null
            ? null
            : new Interval(
                Math.min(1, factor * interval.low()), Math.min(1, factor * interval.high())));
  }

  /** Of either of two exclusive events. Their errors may be shared, so they add in full. */
  public Probability plus(Probability other) {
    double sum = value + other.value;
    return new Probability(
        Math.min(1, sum),
        (standardError() + other.standardError()) / sum,
        Math.min(degreesOfFreedom, other.degreesOfFreedom),
        interval == null || other.interval == null
            ? null
            : new Interval(
                Math.min(1, interval.low() + other.interval.low()),
                Math.min(1, interval.high() + other.interval.high())));
  }

  private double standardError() {
    return value == 0 ? 0 : value * cov;
  }
}
