package org.scarp.sampler.estimator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.scarp.sampler.work.Kernel;

/** Do 95% intervals cover the truth? Prints the table of docs/verification.md. */
@Tag("slow")
class CoverageTest {
  private static final int RUNS = Integer.getInteger("scarp.runs", 400);

  /** For each count of covering intervals, the chance that it fails although they are honest. */
  private static final double FALSE_ALARM = 1e-3;

  static Stream<Arguments> cases() {
    SubsetSettings settings = SubsetSettings.of(0, 200);
    List<Problem> problems =
        List.of(
            Problem.linear(10, 1e-8),
            Problem.FOUR_BRANCH,
            Problem.RP25,
            Problem.RP54,
            Problem.RP77,
            Problem.RP110,
            Problem.RP111);
    Map<String, Estimator> methods = new LinkedHashMap<>();
    methods.put("subset", new SubsetSimulation(settings));
    methods.put(
        "subset, metropolis",
        new SubsetSimulation(settings.withKernel(Kernel.MODIFIED_METROPOLIS)));
    methods.put(
        "subset, delayed-rejection",
        new SubsetSimulation(settings.withKernel(Kernel.DELAYED_REJECTION)));
    methods.put("subset-ranked", new RankedSubsetSimulation(settings, false));
    methods.put(
        "guided",
        new GuidedSampling(
            SubsetSettings.of(0, GuidedSampling.GUIDE_CHAINS),
            Effort.until(GuidedSampling.MIN_DRAWS, 0.05, 100_000)));
    List<Arguments> cases = new ArrayList<>();
    methods.forEach((name, method) -> cases.add(Arguments.of(name, method, problems)));
    // Plain sampling applies only where failures are not too rare to see.
    List<Problem> common = List.of(Problem.FOUR_BRANCH, Problem.RP54);
    cases.add(Arguments.of("monte-carlo", new MonteCarlo(0, 20_000), common));
    cases.add(
        Arguments.of(
            "monte-carlo, latin-hypercube",
            new MonteCarlo(0, Effort.until(5_000, 0.15, 100_000), false, true),
            common));
    return cases.stream();
  }

  /** One problem's runs show only a gross fault; those of all together show a slight one. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void intervalsCoverTheTruth(String name, Estimator method, List<Problem> problems) {
    long total = 0;
    for (Problem problem : problems) {
      long covering = covering(name, method, problem);
      assertThat(covering).as(problem.toString()).isGreaterThanOrEqualTo(fewestOf(RUNS));
      total += covering;
    }
    assertThat(total).isGreaterThanOrEqualTo(fewestOf(RUNS * problems.size()));
  }

  private static long fewestOf(int runs) {
    return BinomialDistribution.of(runs, 0.95).inverseCumulativeProbability(FALSE_ALARM);
  }

  private static long covering(String name, Estimator method, Problem problem) {
    Runs runs = Runs.of(method, problem, RUNS);
    double truth = problem.probability();
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.3f | %.2f | %.0f | %.1f%% | %.1f%% |%n",
        name,
        problem,
        runs.mean() / truth,
        runs.cov(),
        runs.calls(),
        100 * runs.coverage(truth),
        100 * runs.share(estimate -> !estimate.warnings().isEmpty()));
    return Math.round(RUNS * runs.coverage(truth));
  }
}
