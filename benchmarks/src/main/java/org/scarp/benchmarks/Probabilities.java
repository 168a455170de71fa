package org.scarp.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.model.study.FailureMeasures;
import org.scarp.model.study.Study;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Moments;
import org.scarp.sampler.work.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "probabilities",
    description =
        "Repeated finite element studies against their reference values; about half an hour on two cores.")
final class Probabilities implements Runnable {
  private static final String SLOPE = "improbable-slope";
  private static final String GUIDED = "analysis.method=guided";

  /** The reference's error is relative; a reference of NaN is none. */
  private record Case(
      String name,
      String file,
      int runs,
      double reference,
      double referenceError,
      String... overrides) {}

  private static final List<Case> CASES =
      List.of(
          new Case("subset-1.3", SLOPE, 10, 6.1e-3, 0.02, "analysis.target=1.3"),
          new Case("subset", SLOPE, 20, 6.8e-8, 0.04),
          new Case(
              "guided-6000",
              SLOPE,
              60,
              6.8e-8,
              0.04,
              GUIDED,
              "analysis.samples=6000",
              "analysis.max_calls=6000"),
          new Case("guided-0.03", SLOPE, 2, 6.8e-8, 0.04, GUIDED, "analysis.target_cov=0.03"),
          new Case("subset-ranked", SLOPE, 2, 6.8e-8, 0.04, "analysis.method=subset-ranked"),
          new Case("cho-1", "published/cho-1", 1, 0.089, Double.NaN),
          new Case("cho-2", "published/cho-2", 1, 0.017, Double.NaN),
          new Case(
              "cho-2-fine",
              "published/cho-2",
              1,
              0.017,
              Double.NaN,
              "analysis={method: guided}",
              "model.element_size=0.3125"),
          new Case(
              "huang-1",
              "published/huang",
              1,
              5.9e-3,
              0.02,
              "soils.clay.cohesion={distribution: lognormal, mean: 57.82, cov: 0.2, field: {theta: 4000}}"),
          new Case("huang-2", "published/huang", 1, 5.1e-3, 0.04),
          new Case(
              "huang-3", "published/huang", 1, 8.0e-5, 0.09, "soils.clay.cohesion.field.theta=5"),
          new Case(
              "two-modes-subset",
              "two-modes",
              4,
              Double.NaN,
              Double.NaN,
              "analysis={method: subset, chains: 1000}"),
          new Case("two-modes-guided", "two-modes", 6, Double.NaN, Double.NaN),
          new Case("two-modes-left", "two-modes", 1, Double.NaN, Double.NaN, "section.side=left"),
          new Case(
              "two-modes-right", "two-modes", 1, Double.NaN, Double.NaN, "section.side=right"));

  @Parameters(paramLabel = "CASE", description = "Only these rows.")
  private List<String> names = new ArrayList<>();

  @Override
  public void run() {
    Benchmarks.row(
        "| case | runs | mean P | reference | apart, in standard errors | CoV by spread | CoV as reported | most calls | CoV·√calls | sliding volume | undecided | runs that warn |");
    Benchmarks.row("|" + " --- |".repeat(12));
    CASES.stream()
        .filter(each -> names.isEmpty() || names.contains(each.name))
        .forEach(Probabilities::measure);
  }

  private static void measure(Case each) {
    Study study = Benchmarks.example(each.file, each.overrides);
    LimitState model = study.setUp().model().limitState();
    // A single run spreads its work over the cores; several runs take a core each.
    Runner runner = each.runs > 1 ? Runner.inProcess(model) : Runner.onAllCores(model);
    List<Estimate> runs =
        IntStream.rangeClosed(1, each.runs)
            .parallel()
            .mapToObj(
                seed -> study.analysis().estimator(model.dimension()).estimate(runner, seed, 0))
            .toList();

    double mean = average(runs, run -> run.probability().value());
    double spread =
        Math.sqrt(
            average(runs, run -> Math.pow(run.probability().value() / mean - 1, 2))
                * each.runs
                / (each.runs - 1));
    double reported = Math.sqrt(average(runs, run -> Math.pow(run.probability().cov(), 2)));
    double cov = each.runs >= 10 ? spread : reported;
    double error = cov / Math.sqrt(each.runs);
    double referenceError =
        Double.isNaN(each.referenceError) ? 0 : each.referenceError * each.reference;
    Benchmarks.row(
        "| %s | %d | %.3g ± %.1f%% | %.3g | %+.1f | %.3f | %.3f | %d | %.1f | %.1f | %d | %d |",
        each.name,
        each.runs,
        mean,
        100 * error,
        each.reference,
        (mean - each.reference) / Math.hypot(error * mean, referenceError),
        spread,
        reported,
        runs.stream().mapToLong(run -> run.tally().calls()).max().orElseThrow(),
        cov * Math.sqrt(average(runs, run -> (double) run.tally().calls())),
        average(runs, run -> run.probability().value() * volume(run)) / mean,
        runs.stream().mapToLong(run -> run.tally().undecided()).sum(),
        runs.stream().filter(run -> !run.warnings().isEmpty()).count());
  }

  private static double volume(Estimate run) {
    Moments volume = run.measures().get(FailureMeasures.SLIDING_VOLUME);
    return volume == null ? 0 : volume.mean();
  }

  private static double average(List<Estimate> runs, ToDoubleFunction<Estimate> figure) {
    return runs.stream().mapToDouble(figure).average().orElseThrow();
  }
}
