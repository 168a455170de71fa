package org.scarp.sampler.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.scarp.sampler.estimate.Moments;

class MarginalTest {
  /** The truncated normal is the half normal: mean √(2/π), variance 1 − 2/π. */
  static Stream<Arguments> marginals() {
    return Stream.of(
        Arguments.of(new Marginal.Normal(20, 3), 20, 3),
        Arguments.of(Marginal.lognormal(32, 8), 32, 8),
        Arguments.of(Marginal.uniform(2, 8), 5, Math.sqrt(3)),
        Arguments.of(Marginal.beta(30, 4, 20, 45), 30, 4),
        Arguments.of(
            Marginal.truncatedNormal(0, 1, 0, 1e12),
            Math.sqrt(2 / Math.PI),
            Math.sqrt(1 - 2 / Math.PI)));
  }

  @ParameterizedTest
  @MethodSource("marginals")
  void hasTheMomentsOfTheValueItself(Marginal marginal, double mean, double deviation) {
    Moments.Sum sum = new Moments.Sum();
    IntStream.rangeClosed(-8000, 8000)
        .mapToDouble(i -> i / 1000.0)
        .forEach(z -> sum.add(marginal.at(z), Math.exp(-z * z / 2)));
    assertThat(new double[] {sum.moments().mean(), marginal.mean()})
        .containsExactly(new double[] {mean, mean}, within(1e-4));
    assertThat(new double[] {sum.moments().standardDeviation(), marginal.standardDeviation()})
        .containsExactly(new double[] {deviation, deviation}, within(1e-4));
    assertThat(marginal.slopeAt(-1.3))
        .isCloseTo((marginal.at(-1.29) - marginal.at(-1.31)) / 0.02, withinPercentage(1));
  }
}
