package org.scarp.sampler.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.system.SlicingRunner;

class ScoutsTest {
  private static final int RUNS = 100;

  private static long far(Runs runs) {
    return runs.estimates().stream()
        .filter(each -> each.probability().upperEnd() < Problem.RP110.probability() / 3)
        .count();
  }

  @Test
  void chainsAloneLoseAModeThatScoutsFind() {
    Estimator subset = new SubsetSimulation(SubsetSettings.of(0, 200));
    Estimator unscouted =
        (runner, seed, repeat) -> subset.estimate(runner.withoutLeads(), seed, repeat);
    assertThat(far(Runs.of(unscouted, Problem.RP110, RUNS))).isGreaterThan(20);
    assertThat(far(Runs.of(subset, Problem.RP110, RUNS))).isZero();
  }

  @Test
  void guidedSamplingDrawsAroundIt() {
    Runs runs =
        Runs.of(new GuidedSampling(SubsetSettings.of(0, 40), Effort.of(1250)), Problem.RP110, RUNS);
    runs.assertMeanIs(Problem.RP110.probability());
    assertThat(RUNS * runs.coverage(Problem.RP110.probability()))
        .isGreaterThanOrEqualTo(
            BinomialDistribution.of(RUNS, 0.95).inverseCumulativeProbability(1e-3));
  }

  @Test
  void theRowsOfAResultByScoutsSumToIt() {
    int replaced = 0;
    for (int seed = 1; seed <= 20; seed++) {
      SlicingRunner runner = new SlicingRunner(Problem.RP110, 3);
      Estimate estimate = new SubsetSimulation(SubsetSettings.of(0, 100)).estimate(runner, seed, 0);
      assertThat(runner.storedProbability(estimate))
          .isCloseTo(estimate.probability().value(), withinPercentage(1e-9));
      replaced += estimate.warnings().toString().contains("lost a mode") ? 1 : 0;
    }
    assertThat(replaced).isPositive();
  }
}
