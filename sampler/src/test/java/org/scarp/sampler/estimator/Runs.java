package org.scarp.sampler.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.estimate.Estimate;

/** Independent runs of one estimator, with the seeds 1 to n. */
record Runs(List<Estimate> estimates) {
  static Runs of(Estimator estimator, LimitState model, int count) {
    return new Runs(
        IntStream.rangeClosed(1, count)
            .parallel()
            .mapToObj(seed -> estimator.estimate(model, seed))
            .toList());
  }

  double mean() {
    return values().average().orElseThrow();
  }

  double cov() {
    double mean = mean();
    return Math.sqrt(values().map(p -> (p - mean) * (p - mean)).sum() / (estimates.size() - 1))
        / mean;
  }

  double calls() {
    return estimates.stream()
        .mapToLong(estimate -> estimate.tally().calls())
        .average()
        .orElseThrow();
  }

  double coverage(double truth) {
    return share(estimate -> estimate.probability().interval().contains(truth));
  }

  double share(Predicate<Estimate> test) {
    return (double) estimates.stream().filter(test).count() / estimates.size();
  }

  /** Three standard errors: a false alarm in 0.3% of seeds. */
  void assertMeanIs(double truth) {
    assertThat(mean()).isCloseTo(truth, within(3 * cov() * mean() / Math.sqrt(estimates.size())));
  }

  private DoubleStream values() {
    return estimates.stream().mapToDouble(estimate -> estimate.probability().value());
  }
}
