package org.scarp.sampler.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.estimate.Bin;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.work.Proposal;
import org.scarp.sampler.work.Stage;

/** Running to a target CoV, and the methods that work with moments. */
class AccuracyTest {
  private static final Problem LINEAR = Problem.linear(5, 0.01);

  static Stream<Function<Effort, Estimator>> methods() {
    return Stream.of(
        effort -> new MonteCarlo(0, effort, false, false),
        effort -> new GuidedSampling(SubsetSettings.of(0, 20), effort),
        effort ->
            new Repeats(
                new SubsetSimulation(SubsetSettings.of(0, 30)),
                new Effort(3, effort.targetCovs(), effort.maxCalls())));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aTargetCovIsReached(Function<Effort, Estimator> method) {
    Runs runs = Runs.of(method.apply(Effort.until(1000, 0.07, Long.MAX_VALUE)), LINEAR, 100);
    assertThat(runs.estimates()).allMatch(run -> run.probability().cov() <= 0.07);
    assertThat(runs.cov()).isLessThan(0.07 * (1 + 3 / Math.sqrt(2 * 99)));
    runs.assertMeanIs(0.01);
  }

  @ParameterizedTest
  @MethodSource("methods")
  @Tag("slow")
  void aCapOnCallsEndsTheRunWithAWarning(Function<Effort, Estimator> method) {
    Runs runs = Runs.of(method.apply(Effort.until(1000, 0.001, 8000)), LINEAR, 100);
    assertThat(runs.estimates())
        .allSatisfy(
            run -> {
              assertThat(run.tally().calls()).isLessThanOrEqualTo(8000);
              assertThat(run.warnings()).anyMatch(warning -> warning.contains("limit"));
            });
    assertThat(runs.calls()).as("the mean, which must use most of the cap").isGreaterThan(6000);
  }

  @Test
  void fosmIsExactForANormalResponse() {
    assertThat(new Fosm.FromGradient(0).estimate(LINEAR, 1).probability().value())
        .isCloseTo(0.01, withinPercentage(1e-3));
    Runs sampled = Runs.of(new Fosm.FromSamples(0, 300, false), LINEAR, 400);
    assertThat(sampled.coverage(0.01)).isCloseTo(0.95, within(3 * Math.sqrt(0.95 * 0.05 / 400)));
    assertThat(sampled.share(run -> run.warnings().contains(Fosm.CAVEAT))).isEqualTo(1);
  }

  @Test
  void strengthReductionGivesTheWholeDistribution() {
    double beta = -StandardNormal.quantile(0.01);
    Estimate estimate = new MonteCarlo(0, Effort.of(20_000), true, false).estimate(LINEAR, 1);
    assertThat(estimate.histogram().stream().mapToLong(Bin::count).sum()).isEqualTo(20_000);
    assertThat(estimate.histogram())
        .allMatch(
            bin ->
                bin.from() < bin.measures().get("g").mean()
                    && bin.measures().get("g").mean() <= bin.to());
    // Kolmogorov's bound at a level of 0.001.
    assertThat(estimate.curve())
        .hasSizeGreaterThan(20)
        .allMatch(
            point ->
                Math.abs(
                        point.probability().value()
                            - StandardNormal.cumulative(point.threshold() - beta))
                    < 1.95 / Math.sqrt(20_000));
  }

  @Test
  void aLatinHypercubeHasOneDrawInEveryStratum() {
    List<double[]> block =
        new Proposal.LatinHypercube().draw(new Stage(1, 0, Stage.Phase.MAIN, 0), 100, 100, 3);
    for (int k = 0; k < 3; k++) {
      int variable = k;
      assertThat(
              block.stream().map(point -> (int) (100 * StandardNormal.cumulative(point[variable]))))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void aModelWithoutGradientsCannotBeGuided() {
    Estimator guided = new GuidedSampling(SubsetSettings.of(0, 20), Effort.of(100));
    assertThatThrownBy(() -> guided.estimate(LimitState.of(1, x -> x[0]), 1))
        .hasMessageContaining("GRADIENT");
  }
}
