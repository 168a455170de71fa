package org.scarp.sampler.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.scarp.sampler.math.StandardNormal;

class CrossingTest {
  private static final double REQUIRED = StandardNormal.cumulative(-4);

  private static Crossing search(double from, double to, DoubleUnaryOperator index) {
    return Crossing.search(
        from,
        to,
        REQUIRED,
        value ->
            index.applyAsDouble(value) > 6.5
                ? Probability.below(1e-10)
                : Probability.lognormal(
                    StandardNormal.cumulative(-index.applyAsDouble(value)), 0.1, 1000));
  }

  @Test
  void theIntervalFollowsTheLocalSlopeOfACurve() {
    Crossing found = search(0, 10, value -> value * value);
    // A CoV of 0.1 is 0.046 in the index at 95%, and the index rises by 4 a unit there.
    assertThat(found.value().orElseThrow()).isCloseTo(2, within(0.002));
    Crossing.Span span = found.interval().orElseThrow();
    assertThat(span.to() - span.from()).isCloseTo(2 * 0.046 / 4, withinPercentage(10));
    assertThat(found.fallsWithValue()).isTrue();
    assertThat(found.trials()).hasSizeLessThan(12);
  }

  @Test
  void aRangeWithoutACrossingTakesTwoTrials() {
    Crossing found = search(0, 1, value -> 2 + value);
    assertThat(found.value()).isEmpty();
    assertThat(found.interval()).isEmpty();
    assertThat(found.trials()).hasSize(2);
  }

  @Test
  void aFlatCurveLeavesTheWholeRangeOpen() {
    assertThat(search(0, 1, value -> 4.01 - 0.02 * value).interval())
        .contains(new Crossing.Span(0, 1));
  }

  @Test
  void aBoundAboveTheRequirementLocatesNothing() {
    Crossing found =
        Crossing.search(
            0,
            1,
            REQUIRED,
            value ->
                value == 0 ? Probability.binomial(4, 10_000) : Probability.binomial(0, 10_000));
    assertThat(found.isTooRough()).isTrue();
    assertThat(found.value()).isEmpty();
    assertThat(found.interval()).isEmpty();
  }
}
