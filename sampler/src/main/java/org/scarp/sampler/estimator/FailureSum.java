package org.scarp.sampler.estimator;

import java.util.List;
import java.util.Map;
import org.scarp.sampler.estimate.Level;
import org.scarp.sampler.estimate.Moments;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.work.Sample;
import org.scarp.sampler.work.Stage;

/** Running sums over the samples that fail at the target, each with its likelihood ratio. */
final class FailureSum {
  /** With a smaller effective size, the interval cannot be trusted. */
  static final int MIN_EFFECTIVE_SIZE = 30;

  private final double target;
  private final Moments.Sums measures = new Moments.Sums();
  private long trials;
  private long failures;
  private double sum;
  private double squares;
  private double fourthPowers;
  private double largest;
  private double undecided;

  FailureSum(double target) {
    this.target = target;
  }

  FailureSum add(List<Sample> samples) {
    trials += samples.size();
    for (Sample sample : samples) {
      if (sample.verdict().failsAt(target)) {
        double ratio = sample.likelihoodRatio();
        failures++;
        sum += ratio;
        squares += ratio * ratio;
        fourthPowers += ratio * ratio * ratio * ratio;
        largest = Math.max(largest, ratio);
        undecided += sample.verdict().bracket().undecidedAt(target) ? ratio : 0;
        measures.add(sample.verdict().measures(), ratio);
      }
    }
    return this;
  }

  long trials() {
    return trials;
  }

  long failures() {
    return failures;
  }

  double mean() {
    return sum / (double) trials;
  }

  double undecidedMean() {
    return undecided / (double) trials;
  }

  /** The CoV of the mean, for independent draws. */
  double cov() {
    return Math.sqrt(Math.max(0, squares / (sum * sum) - 1.0 / (double) trials));
  }

  /** For independent draws, of which some have failed. */
  Probability probability() {
    return probability(0);
  }

  Probability probability(double leastCov) {
    return cov() < 1e-6 && mean() > 1 - 1e-6
        ? Probability.binomial(failures, trials)
        : Probability.lognormal(mean(), Math.max(leastCov, cov()), degreesOfFreedom());
  }

  /** Satterthwaite's: a variance that rests on a few large weights is poorly known. */
  double degreesOfFreedom() {
    return 2 * squares * squares / fourthPowers;
  }

  /** Kish's: the number of equally weighted failures that would be worth as much. */
  double effectiveSize() {
    return sum * sum / squares;
  }

  double largestShare() {
    return largest / sum;
  }

  Map<String, Moments> measures() {
    return measures.moments();
  }

  Level level(Stage stage, double weight) {
    return new Level(stage, target, trials, failures, weight, mean(), Double.NaN, measures());
  }
}
