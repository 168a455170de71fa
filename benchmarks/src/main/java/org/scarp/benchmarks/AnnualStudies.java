package org.scarp.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.scarp.ground.Point;
import org.scarp.model.analysis.Findings;
import org.scarp.model.analysis.Insights;
import org.scarp.model.assess.Assessment;
import org.scarp.model.study.Study;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.field.Marginal;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.work.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "annual",
    description =
        "An annual study of a dike against separate runs at fixed levels, and its cost; about two minutes on two cores.")
final class AnnualStudies implements Runnable {
  private static final String DIKE = "annual-dike";
  private static final String MESH = "model.element_size=1.2";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Overrides one key in every study.")
  private List<String> overrides = new ArrayList<>();

  private record Timed(Findings findings, double cpuSeconds) {
    Probability probability() {
      return findings.estimate().probability();
    }

    double calls() {
      return (double) findings.estimate().tally().calls();
    }
  }

  @Override
  public void run() {
    // Java's compiler does most of its work in this one.
    run("water.level=4", "analysis.target_cov=0.2");
    Timed annual = run("analysis.target_cov=0.05");
    List<Insights.AtLevel> curve = annual.findings.insights().fragility();
    Benchmarks.header("level | on the curve of the annual study | by a run of its own");
    NavigableMap<Double, Probability> separate = new TreeMap<>();
    for (int i = 0; i < curve.size(); i += 2) {
      Insights.AtLevel point = curve.get(i);
      Probability own =
          run("water.level=" + point.level(), "analysis.seed=" + (100 + i)).probability();
      separate.put(point.level(), own);
      Benchmarks.row(
          "| %s | %s | %s |", Point.format(point.level()), text(point.probability()), text(own));
    }
    Benchmarks.row("| per year | %s | %.2e |%n", text(annual.probability()), integrated(separate));

    double level =
        Collections.max(curve, Comparator.comparingDouble(Insights.AtLevel::share)).level();
    Benchmarks.header(
        "CoV | checks per year, with the curve | at level "
            + Point.format(level)
            + " | ratio | CPU per year, s | at that level | ratio");
    compare(0.1, run("analysis.target_cov=0.1"), level);
    compare(0.05, annual, level);
  }

  private void compare(double cov, Timed annual, double level) {
    Timed fixed = run("water.level=" + level, "analysis.target_cov=" + cov);
    Benchmarks.row(
        "| %s | %,.0f | %,.0f | %.2f | %.0f | %.0f | %.2f |",
        cov,
        annual.calls(),
        fixed.calls(),
        annual.calls() / fixed.calls(),
        annual.cpuSeconds,
        fixed.cpuSeconds,
        annual.cpuSeconds / fixed.cpuSeconds);
  }

  private Study study(String... own) {
    return Benchmarks.example(
        DIKE,
        Stream.of(List.of(MESH), overrides, List.of(own))
            .flatMap(List::stream)
            .toArray(String[]::new));
  }

  private Timed run(String... own) {
    Duration before = cpu();
    Findings findings = Assessment.of(study(own), Runner::onAllCores);
    return new Timed(findings, 1e-3 * (double) cpu().minus(before).toMillis());
  }

  private static Duration cpu() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static String text(Probability probability) {
    return String.format(
        Locale.ROOT, "%.2e ± %.0f%%", probability.value(), 100 * probability.cov());
  }

  /** As is the practice: the reliability index is linear between the levels, and beyond them. */
  private double integrated(NavigableMap<Double, Probability> byLevel) {
    Marginal level =
        study().subject().ground().orElseThrow().exposure().level().orElseThrow().marginal();
    List<Double> levels = List.copyOf(byLevel.keySet());
    double[] indices =
        byLevel.values().stream().mapToDouble(Probability::reliabilityIndex).toArray();
    double step = 0.01;
    double sum = 0;
    for (double score = -6; score < 8; score += step) {
      double at = level.at(score);
      int next =
          (int)
              Math.max(
                  1,
                  Math.min(levels.size() - 1, levels.stream().filter(each -> each < at).count()));
      double share = (at - levels.get(next - 1)) / (levels.get(next) - levels.get(next - 1));
      sum +=
          step
              * StandardNormal.density(score)
              * StandardNormal.cumulative(
                  -indices[next - 1] - share * (indices[next] - indices[next - 1]));
    }
    return sum;
  }
}
