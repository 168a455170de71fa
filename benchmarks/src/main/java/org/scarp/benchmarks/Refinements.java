package org.scarp.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scarp.model.analysis.Findings;
import org.scarp.model.assess.Assessment;
import org.scarp.sampler.estimate.Interval;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.work.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "refinement",
    description =
        "Refined studies against their references, and their cost; about an hour on two cores.")
final class Refinements implements Callable<Integer> {
  private static final String SLOPE = "improbable-slope";
  private static final String GUIDED = "analysis.method=guided";
  private static final String OWN_SIZE = "model.element_size=null";

  /** Of the improbable slope, from one field on meshes of up to 51,200 elements. */
  private static final Interval REFERENCE = new Interval(7e-7, 1e-6);

  private enum Part {
    SEEDS,
    SIZES,
    DIKE,
    COST
  }

  @Parameters(paramLabel = "PART", description = "Only these of ${COMPLETION-CANDIDATES}.")
  private Set<Part> parts = EnumSet.noneOf(Part.class);

  @Option(
      names = "--earlier",
      paramLabel = "FOLDER",
      description = "An earlier release, built, to compare the cost with.")
  private @Nullable Path earlier;

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (Part part : parts.isEmpty() ? EnumSet.allOf(Part.class) : parts) {
      if (part != Part.COST) {
        Benchmarks.header("study | P | 95% interval | on each mesh, by its elements | seconds");
      }
      switch (part) {
        case SEEDS -> seeds();
        case SIZES ->
            Stream.of(1, 0.5, 0.25)
                .forEach(
                    size ->
                        row(
                            "from " + size + " m",
                            SLOPE,
                            GUIDED,
                            "analysis.refine=true",
                            "model.element_size=" + size));
        case DIKE -> dike();
        case COST -> cost();
      }
      System.out.println();
    }
    return 0;
  }

  private static void seeds() {
    List<Probability> all =
        IntStream.rangeClosed(1, 20)
            .mapToObj(seed -> row("seed " + seed, SLOPE, GUIDED, OWN_SIZE, "analysis.seed=" + seed))
            .toList();
    List<Interval> intervals =
        all.stream().map(each -> Objects.requireNonNull(each.interval())).toList();
    DoubleSummaryStatistics values =
        all.stream().mapToDouble(Probability::value).summaryStatistics();
    Benchmarks.row(
        "%nThe mean is %.2e, and the range %.2e to %.2e. %d intervals meet the reference's, and the widest spans a factor of %.2f.",
        values.getAverage(),
        values.getMin(),
        values.getMax(),
        intervals.stream().filter(REFERENCE::overlaps).count(),
        intervals.stream().mapToDouble(each -> each.high() / each.low()).max().orElseThrow());
  }

  /** Brute force on each uniformly finer mesh has random variables of its own. */
  private static void dike() {
    row("refined", "dike");
    double[] indices =
        DoubleStream.of(0.6, 0.3, 0.15)
            .map(
                size ->
                    row(
                            "only " + size + " m",
                            "dike",
                            "model.element_size=" + size,
                            "analysis={method: guided, chains: 32, samples: "
                                + (size < 0.2 ? 1500 : 4000)
                                + "}")
                        .reliabilityIndex())
            .toArray();
    double fall = indices[1] - indices[2];
    Benchmarks.row(
        "%nIf each further fall is half the last, the limit is %.2e.",
        StandardNormal.cumulative(fall - indices[2]));
  }

  private static Probability row(String label, String example, String... overrides) {
    long start = System.nanoTime();
    Findings findings = Assessment.of(Benchmarks.example(example, overrides), Runner::onAllCores);
    Probability found = findings.estimate().probability();
    Interval ends = Objects.requireNonNull(found.interval());
    String meshes =
        findings.refined().stream()
            .flatMap(
                refined ->
                    refined.correction().steps().stream()
                        .map(
                            step ->
                                String.format(
                                    Locale.ROOT,
                                    "%,d: %.2e",
                                    step.elements(),
                                    refined.correction().on(step, refined.onMesh()).value())))
            .collect(Collectors.joining("; "));
    Benchmarks.row(
        "| %s | %.2e | %.2e to %.2e | %s | %.0f |",
        label,
        found.value(),
        ends.low(),
        ends.high(),
        meshes,
        1e-9 * (double) (System.nanoTime() - start));
    return found;
  }

  private void cost() throws IOException, InterruptedException {
    Path now = Path.of("");
    Benchmarks.header("whole processes, CPU | this | against | ratio");
    Launch refined = run(now, SLOPE, GUIDED, OWN_SIZE).cost();
    compare(
        String.format(
            Locale.ROOT, "refined (%.0f s of wall time) against one mesh, s", refined.seconds()),
        refined.cpuSeconds(),
        run(now, SLOPE, GUIDED).cost().cpuSeconds());
    Path before = earlier;
    if (before == null) {
      return;
    }
    String precise = "analysis={method: guided, target_cov: 0.03}";
    compare(
        "guided to 3%, against the earlier release, s",
        run(now, SLOPE, precise).cost().cpuSeconds(),
        run(before, SLOPE, precise).cost().cpuSeconds());
    compare("a check in the dike study, ms", dikeCheck(now), dikeCheck(before));
    compare("a bracket of 1% on 12,800 elements, ms", fineCheck(now), fineCheck(before));
  }

  private static double dikeCheck(Path home) throws IOException, InterruptedException {
    return perCall(
        home,
        "dike",
        "model.element_size=0.6",
        "analysis={method: guided, samples: %d}",
        500,
        3000);
  }

  /** At this target every draw fails, and so is narrowed to 1%. */
  private static double fineCheck(Path home) throws IOException, InterruptedException {
    return perCall(
        home,
        SLOPE,
        "model.element_size=0.125",
        "analysis={method: monte-carlo, target: 3, samples: %d}",
        64,
        640);
  }

  /** From two runs, so that start-up drops out. */
  private static double perCall(
      Path home, String example, String mesh, String analysis, int few, int many)
      throws IOException, InterruptedException {
    Launch.Run shorter = run(home, example, mesh, analysis.replace("%d", Integer.toString(few)));
    Launch.Run longer = run(home, example, mesh, analysis.replace("%d", Integer.toString(many)));
    return 1e3
        * (longer.cost().cpuSeconds() - shorter.cost().cpuSeconds())
        / (double) (longer.calls() - shorter.calls());
  }

  private static Launch.Run run(Path home, String example, String... overrides)
      throws IOException, InterruptedException {
    return Launch.study(home, example, "local[*]", "3g", overrides);
  }

  private static void compare(String label, double own, double other) {
    Benchmarks.row("| %s | %.1f | %.1f | %.2f |", label, own, other, own / other);
  }
}
