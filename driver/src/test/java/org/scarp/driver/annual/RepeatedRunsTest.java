package org.scarp.driver.annual;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.scarp.model.analysis.Findings;
import org.scarp.model.analysis.Insights;
import org.scarp.model.study.Study;
import org.scarp.sampler.estimate.Crossing;
import org.scarp.sampler.estimate.Probability;

/** Do the intervals cover the truth? Prints the table of docs/annual.md. */
@Tag("slow")
class RepeatedRunsTest {
  private static final int RUNS = Integer.getInteger("scarp.runs", 100);

  private static <T> List<T> runs(int count, Function<String, T> run) {
    return IntStream.rangeClosed(1, count)
        .parallel()
        .mapToObj(seed -> run.apply("analysis.seed=" + seed))
        .toList();
  }

  private static void row(String what, double exact, List<Probability> found) {
    long covering = found.stream().filter(each -> each.interval().contains(exact)).count();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2e | %.3f | %d of %d |%n",
        what,
        exact,
        found.stream().mapToDouble(Probability::value).average().orElseThrow() / exact,
        covering,
        found.size());
    Footing.assertCover(covering, found.size());
  }

  /** The levels of one run have draws of their own, so their intervals are independent. */
  private static void curves(String what, List<Findings> runs, DoubleUnaryOperator exact) {
    Map<Double, Double> known = new HashMap<>();
    List<Insights.AtLevel> points =
        runs.stream().flatMap(run -> run.insights().fragility().stream()).toList();
    long covering =
        points.stream()
            .filter(
                each ->
                    each.probability()
                        .interval()
                        .contains(known.computeIfAbsent(each.level(), exact::applyAsDouble)))
            .count();
    System.out.printf(Locale.ROOT, "| %s | | | %d of %d |%n", what, covering, points.size());
    Footing.assertCover(covering, points.size());
  }

  @Test
  void ofTheAnnualProbability() {
    Footing footing = AnnualTest.RARE;
    List<Findings> runs = runs(RUNS, seed -> footing.run(seed, "analysis.target_cov=0.1"));
    row(
        "annual",
        footing.annual(0),
        runs.stream().map(run -> run.estimate().probability()).toList());
    curves("its fragility curve", runs, level -> footing.fragility(level, 0));
  }

  @Test
  void givenASurvivedLoad() {
    Footing footing = SurvivalTest.UNSURE;
    double survived = footing.failsUnder(7, 20);
    List<Findings> runs =
        runs(RUNS, seed -> footing.run(seed, SurvivalTest.HIGH_WATER, "analysis.target_cov=0.1"));
    row(
        "before a survived load",
        footing.annual(0),
        runs.stream().map(run -> run.insights().survived().orElseThrow().before()).toList());
    row(
        "given that load",
        footing.annual(survived),
        runs.stream().map(run -> run.estimate().probability()).toList());
    curves("its fragility curve", runs, level -> footing.fragility(level, survived));
  }

  @Test
  void ofADesignValue() {
    Footing footing = AnnualTest.RARE;
    double required = footing.fragility(5, 0);
    List<Crossing> runs =
        runs(
            RUNS,
            seed ->
                Crossing.search(
                    15,
                    40,
                    required,
                    strength -> {
                      Study study =
                          footing.study(
                              seed,
                              "water.level=5",
                              "analysis.target_cov=0.1",
                              "soils.0.cohesion.mean=" + strength);
                      return study
                          .analysis()
                          .run(study.setUp().model().limitState())
                          .estimate()
                          .probability();
                    }));
    long covering =
        runs.stream()
            .map(run -> run.interval().orElseThrow())
            .filter(span -> span.from() <= footing.strength() && footing.strength() <= span.to())
            .count();
    System.out.printf(
        Locale.ROOT,
        "| the strength for %.2e, in %.1f trials | %.0f | %.4f | %d of %d |%n",
        required,
        runs.stream().mapToInt(run -> run.trials().size()).average().orElseThrow(),
        footing.strength(),
        runs.stream().mapToDouble(run -> run.value().orElseThrow()).average().orElseThrow()
            / footing.strength(),
        covering,
        RUNS);
    Footing.assertCover(covering, RUNS);
  }
}
