package org.scarp.sampler.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.Question;
import org.scarp.sampler.Response;
import org.scarp.sampler.estimate.CurvePoint;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Level;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.work.Kernel;
import org.scarp.sampler.work.Stage;

class SubsetSimulationTest {
  @Tag("slow")
  @ParameterizedTest
  @EnumSource(names = {"ADAPTIVE", "MODIFIED_METROPOLIS"})
  void reachesOneInAHundredMillionInAThousandDimensions(Kernel kernel) {
    Runs runs =
        Runs.of(
            new SubsetSimulation(SubsetSettings.of(0, 200).withKernel(kernel)),
            Problem.linear(1000, 1e-8),
            150);
    System.out.printf(
        Locale.ROOT,
        "%s: mean %.3g, CoV %.2f, %.0f calls%n",
        kernel,
        runs.mean(),
        runs.cov(),
        runs.calls());
    runs.assertMeanIs(1e-8);
  }

  @Tag("slow")
  @Test
  void isAsEfficientInTenThousandDimensionsAsInTwo() {
    SubsetSimulation subset = new SubsetSimulation(SubsetSettings.of(0, 50));
    Runs few = Runs.of(subset, Problem.linear(2, 1e-4), 150);
    Runs many = Runs.of(subset, Problem.linear(10_000, 1e-4), 150);
    many.assertMeanIs(1e-4);
    // The logarithm of a ratio of two spreads has a standard error of about 1.2 / sqrt(n) at this
    // skew.
    assertThat(Math.log(many.cov() / few.cov())).isCloseTo(0, within(3 * 1.2 / Math.sqrt(150)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 20})
  void fewChainsGiveAFiniteError(int chains) {
    for (Estimate estimate :
        Runs.of(new SubsetSimulation(SubsetSettings.of(0, chains)), Problem.linear(4, 1e-6), 200)
            .estimates()) {
      Probability probability = estimate.probability();
      assertThat(probability.interval().contains(probability.value())).isTrue();
      if (probability.value() > 0) {
        assertThat(probability.cov()).isFinite().isPositive();
      }
      // Where the chains lost their way, scouts give the result.
      if (estimate.diagnostics().containsKey("cov_lower")) {
        assertThat(estimate.diagnostics().get("cov_lower"))
            .isBetween(0.0, estimate.diagnostics().get("cov_upper"));
      }
    }
  }

  @Test
  void oneChainIsRefused() {
    assertThatThrownBy(() -> SubsetSettings.of(0, 1)).hasMessageContaining("chains");
  }

  @Test
  void chainsThatCannotMoveAreReported() {
    // Only the 560 unconditional samples get their true response; every proposal then falls
    // outside.
    AtomicLong calls = new AtomicLong();
    LimitState stuck = LimitState.of(2, x -> calls.incrementAndGet() <= 560 ? 2 - x[0] : 100);
    Estimate estimate = new SubsetSimulation(SubsetSettings.of(0, 50)).estimate(stuck, 1);
    assertThat(estimate.probability().cov()).isFinite().isPositive();
    assertThat(estimate.warnings()).anyMatch(warning -> warning.contains("hardly moved"));
  }

  @Test
  void thePapersRuleEndsEachLevelAtAsManyFailuresAsChains() {
    Estimate estimate =
        new SubsetSimulation(SubsetSettings.of(0, 30), List.of(2.4, 1.4), true)
            .estimate(Problem.linear(3, 1e-4), 1);
    List<Level> levels =
        estimate.levels().stream()
            .filter(level -> level.stage().phase() == Stage.Phase.MAIN)
            .toList();
    assertThat(levels).hasSizeGreaterThan(2).allMatch(level -> level.failures() == 30);
    double product =
        levels.stream()
            .mapToDouble(level -> 30.0 / (double) level.trials())
            .reduce(1, (a, b) -> a * b);
    assertThat(estimate.probability().value()).isCloseTo(product, withinPercentage(1e-9));
  }

  @Test
  void aThresholdThatNoSampleReachesIsTakenBack() {
    Runs.of(
            new SubsetSimulation(SubsetSettings.of(0, 100), List.of(4.0, 0.1), false),
            Problem.linear(3, 1e-7),
            100)
        .assertMeanIs(1e-7);
  }

  @Test
  void theLognormalFitIsExactForALognormalResponse() {
    DoubleUnaryOperator quantile = p -> Math.exp(0.5 + 0.07 * StandardNormal.quantile(p));
    Thresholds thresholds =
        Thresholds.given(
            List.of(quantile.applyAsDouble(0.1), quantile.applyAsDouble(0.01)),
            SubsetSettings.of(1, 200));
    thresholds.learn(thresholds.next(), 0.1);
    thresholds.learn(thresholds.next(), 0.01);
    assertThat(thresholds.next()).isCloseTo(quantile.applyAsDouble(0.001), within(1e-12));
  }

  @Test
  void theCurvesBandHoldsTheTrueCurve() {
    double beta = -StandardNormal.quantile(1e-6);
    List<CurvePoint> points =
        Runs.of(
                new Repeats(new SubsetSimulation(SubsetSettings.of(0, 100)), Effort.of(3)),
                Problem.linear(3, 1e-6),
                60)
            .estimates()
            .stream()
            .flatMap(run -> run.curve().stream())
            .toList();
    long held =
        points.stream()
            .filter(
                point ->
                    point
                        .probability()
                        .interval()
                        .contains(StandardNormal.cumulative(point.threshold() - beta)))
            .count();
    assertThat(points).hasSizeGreaterThan(4 * 60);
    // The points of one run move together, so only the runs count as independent.
    assertThat((double) held / points.size()).isGreaterThan(0.95 - 3 * Math.sqrt(0.95 * 0.05 / 60));
  }

  /** A model that tells no more than it is asked must lead to the same result. */
  @Test
  void bracketsGiveTheVerdictsOfExactValues() {
    Problem exact = Problem.linear(3, 1e-5);
    LimitState grudging =
        new LimitState() {
          @Override
          public int dimension() {
            return 3;
          }

          @Override
          public List<Response> evaluate(List<double[]> points, Question question) {
            return points.stream()
                .map(point -> bracket(exact.g().applyAsDouble(point), question))
                .toList();
          }
        };
    SubsetSimulation subset =
        new SubsetSimulation(SubsetSettings.of(0, 50), List.of(3.0, 2.0), false);
    Estimate bracketed = subset.estimate(grudging, 2);
    assertThat(bracketed.probability()).isEqualTo(subset.estimate(exact, 2).probability());
    assertThat(bracketed.tally().calls()).isGreaterThan(subset.estimate(exact, 2).tally().calls());
  }

  private static Response bracket(double value, Question question) {
    double lower =
        question.thresholds().stream()
            .filter(threshold -> threshold < value)
            .findFirst()
            .map(Math::nextUp)
            .orElse(-100.0);
    double upper =
        question.thresholds().stream()
            .filter(threshold -> threshold >= value)
            .min(Double::compare)
            .orElse(100.0);
    return () -> new Bracket(lower, upper, Bracket.Status.PARTIAL);
  }
}
