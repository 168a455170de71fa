package org.scarp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.fem.solver.BodyExtent;
import org.scarp.fem.solver.Mechanism;
import org.scarp.fem.solver.Stability;
import org.scarp.lem.slice.Slices;
import org.scarp.model.elements.ElementSetup;
import org.scarp.model.key.BadInputException;
import org.scarp.model.key.Keyword;
import org.scarp.model.site.Edition;
import org.scarp.model.slices.SliceSetup;
import org.scarp.model.study.Study;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.work.Runner;
import org.scarp.studyfile.reader.StudyFile;
import org.scarp.studyfile.stix.StixFile;
import org.scarp.studyfile.stix.StixResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "dikes",
    description =
        "Compares Scarp with the results that are stored in a folder of D-Stability files.")
final class DikeFiles implements Callable<Integer> {
  private static final double LEAST_DEPTH = 1.5;

  private enum Part {
    SLICES,
    SURFACES,
    SEARCHES,
    ELEMENTS,
    RELIABILITY
  }

  @Parameters(index = "0", paramLabel = "FOLDER", description = "Holds the .stix files.")
  private Path folder = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "PART",
      description = "Only these tables: ${COMPLETION-CANDIDATES}.")
  private List<Part> parts = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "Only the files whose names hold this.")
  private Pattern only = Pattern.compile("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Overrides a key of every study.")
  private List<String> overrides = new ArrayList<>();

  /** One calculation with a stored result. */
  private record Case(
      Path path, StixFile file, int number, StixResult stored, List<String> overrides) {
    String name() {
      return path.getFileName().toString().replaceFirst("\\.stix$", "") + " " + number;
    }

    StudyFile read(StixFile.Surface surface, String... more) {
      return StudyFile.imported(
          file.study(number, surface),
          path.toString(),
          Stream.concat(Stream.of(more), overrides.stream()).toList(),
          Edition.LATEST);
    }

    boolean hasFactor() {
      return Double.isFinite(stored.factorOfSafety());
    }

    boolean isSearched() {
      return stored.kind().matches(".*(bruteforce|genetic|swarm).*");
    }

    String method() {
      return stored.kind().replaceFirst("(bishop|spencer|upliftvan).*", "$1");
    }

    double apart(double factor) {
      return 100 * (factor / stored.factorOfSafety() - 1);
    }
  }

  @Override
  public Integer call() throws IOException {
    List<Case> cases = cases();
    List<Case> factors = cases.stream().filter(Case::hasFactor).toList();
    for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
      Benchmarks.row("");
      switch (part) {
        case SLICES -> slices(factors);
        case SURFACES -> surfaces(factors);
        case SEARCHES -> searches(factors.stream().filter(Case::isSearched).toList());
        case ELEMENTS ->
            elements(
                factors.stream()
                    .filter(each -> each.isSearched() && each.method().equals("upliftvan"))
                    .toList());
        case RELIABILITY -> reliability(cases.stream().filter(each -> !each.hasFactor()).toList());
      }
    }
    return 0;
  }

  private List<Case> cases() throws IOException {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> paths = Files.list(folder)) {
      for (Path path :
          paths
              .filter(
                  each ->
                      StixFile.isNamedBy(each.toString())
                          && only.matcher(each.getFileName().toString()).find())
              .sorted()
              .toList()) {
        try {
          StixFile file = new StixFile(path.toString());
          for (int number : IntStream.range(0, file.count()).toArray()) {
            file.result(number)
                .map(stored -> new Case(path, file, number, stored, overrides))
                .filter(DikeFiles::opens)
                .ifPresent(cases::add);
          }
        } catch (BadInputException e) {
          Benchmarks.row("Refused: %s", e.problems().get(0));
        }
      }
    }
    return cases;
  }

  private static boolean opens(Case each) {
    try {
      each.file.study(each.number, StixFile.Surface.OF_SETTINGS);
      return true;
    } catch (BadInputException e) {
      Benchmarks.row("Refused: %s: %s", each.name(), e.problems().get(0));
      return false;
    }
  }

  private static void slices(List<Case> cases) {
    SliceAgreement agreement = new SliceAgreement();
    for (Case each : cases) {
      String misses =
          agreement.add(each.stored, (SliceSetup) each.read(StixFile.Surface.STORED).setUp());
      if (!misses.isEmpty()) {
        Benchmarks.row("%s: %s", each.name(), misses);
      }
    }
    agreement.print();
  }

  private static void surfaces(List<Case> cases) {
    Map<String, List<Double>> byMethod = new TreeMap<>();
    Benchmarks.header("calculation | method | stored | Scarp, on that surface | difference");
    for (Case each : cases) {
      double factor = each.read(StixFile.Surface.STORED).setUp().atMeans().value();
      byMethod
          .computeIfAbsent(each.method(), unused -> new ArrayList<>())
          .add(Math.abs(each.apart(factor)));
      Benchmarks.row(
          "| %s | %s | %.3f | %.3f | %+.2f%% |",
          each.name(), each.method(), each.stored.factorOfSafety(), factor, each.apart(factor));
    }
    Benchmarks.row("");
    Benchmarks.header(
        "method | calculations | median difference | within 1% | within 3% | largest");
    byMethod.forEach(
        (method, apart) ->
            Benchmarks.row(
                "| %s | %d | %.2f%% | %d | %d | %.2f%% |",
                method,
                apart.size(),
                median(apart),
                upTo(1, apart),
                upTo(3, apart),
                Collections.max(apart)));
  }

  private static void searches(List<Case> cases) {
    List<Double> apart = new ArrayList<>();
    List<Double> seconds = new ArrayList<>();
    Benchmarks.header(
        "calculation | method | stored | Scarp's search | difference | seconds | its surface");
    for (Case each : cases) {
      long start = System.nanoTime();
      SliceSetup setup = (SliceSetup) each.read(StixFile.Surface.OF_SETTINGS).setUp();
      seconds.add(1e-9 * (double) (System.nanoTime() - start));
      apart.add(each.apart(setup.atMeans().value()));
      Benchmarks.row(
          "| %s | %s | %.3f | %.3f | %+.1f%% | %.1f | %s |",
          each.name(),
          Keyword.of(setup.subject().procedure().method()),
          each.stored.factorOfSafety(),
          setup.atMeans().value(),
          apart.get(apart.size() - 1),
          seconds.get(seconds.size() - 1),
          extent(setup.critical()));
    }
    Benchmarks.row(
        "%n%d of %d are no more than 3%% above the stored factor, and %d are more than 3%% below it. The median time is %.1f s, and the longest %.1f s.",
        upTo(3, apart),
        apart.size(),
        upTo(-3, apart),
        median(seconds),
        seconds.stream().reduce(0.0, Math::max));
  }

  private static String extent(Slices body) {
    return extent(body.surface().left().x(), body.surface().right().x(), body.depth());
  }

  private static String extent(double from, double to, double depth) {
    return String.format(Locale.ROOT, "x %.0f to %.0f, %.1f deep", from, to, depth);
  }

  /** Beside Uplift-Van under the same limits: the least depth, and no zones or forbidden lines. */
  private static void elements(List<Case> cases) {
    Benchmarks.header(
        "calculation | stored | Uplift-Van without zones | its surface | finite elements | bracket | against the stored | against that without zones | their slide | volume | owed to bracing | elements | seconds");
    cases.parallelStream().map(DikeFiles::elementsRow).forEachOrdered(System.out::println);
  }

  private static String elementsRow(Case each) {
    String depth = "model.least_depth=" + LEAST_DEPTH;
    SliceSetup free =
        (SliceSetup)
            each.read(
                    StixFile.Surface.OF_SETTINGS,
                    depth,
                    "model.search=null",
                    "model.steep_exit=null",
                    "model.kind=uplift-van")
                .setUp();
    long start = System.nanoTime();
    ElementSetup setup =
        (ElementSetup)
            each.read(
                    StixFile.Surface.OF_SETTINGS,
                    depth,
                    "model.search=null",
                    "model.steep_exit=null",
                    "model.kind=fem",
                    "analysis.refine=false")
                .setUp();
    Stability found = setup.stability();
    Mechanism mechanism = found.mechanism();
    BodyExtent body =
        mechanism == null
            ? new BodyExtent(0, 0, 0)
            : BodyExtent.of(setup.mesh(), setup.section().ground(), mechanism);
    double factor = setup.atMeans().value();
    return String.format(
        Locale.ROOT,
        "| %s | %.3f | %.3f | %s | %.3f | %s | %+.0f%% | %+.0f%% | %s | %.0f | %.3f | %d | %.0f |",
        each.name(),
        each.stored.factorOfSafety(),
        free.atMeans().value(),
        extent(free.critical()),
        factor,
        found.ending() == Stability.Ending.GAVE_UP
            ? String.format(Locale.ROOT, "open, to %.3f", found.upper())
            : "closed",
        each.apart(factor),
        100 * (factor / Math.max(0.01, free.atMeans().value()) - 1),
        extent(body.from(), body.to(), body.depth()),
        mechanism == null ? 0 : mechanism.body().volume(),
        found.braced(),
        setup.mesh().elementCount(),
        1e-9 * (double) (System.nanoTime() - start));
  }

  private static void reliability(List<Case> cases) {
    Benchmarks.header(
        "calculation | method | surface | stored index | Scarp, by guided | its 95% interval | checks");
    for (Case each : cases) {
      // Scarp's polyline search is a local one, and slow in every realization.
      if (each.isSearched() && each.method().equals("spencer")) {
        continue;
      }
      Study study =
          each.read(
                  StixFile.Surface.OF_SETTINGS,
                  "analysis.target_cov=" + (each.isSearched() ? 0.1 : 0.02))
              .study();
      LimitState model = study.setUp().model().limitState();
      Estimate estimate =
          study.analysis().estimator(model.dimension()).estimate(Runner.onAllCores(model), 1, 0);
      Probability found = estimate.probability();
      Benchmarks.row(
          "| %s | %s | %s | %.3f | %.3f | ± %.3f | %,d |",
          each.name(),
          each.method(),
          each.isSearched() ? "searched" : "given",
          each.stored.reliabilityIndex(),
          found.reliabilityIndex(),
          found.reliabilityIndex() + StandardNormal.quantile(Math.min(1, found.upperEnd())),
          estimate.tally().calls());
    }
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().skip(values.size() / 2).findFirst().orElse(Double.NaN);
  }

  private static long upTo(double limit, List<Double> values) {
    return values.stream().filter(value -> value <= limit).count();
  }
}
