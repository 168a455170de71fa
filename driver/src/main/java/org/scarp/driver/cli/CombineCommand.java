package org.scarp.driver.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.scarp.driver.run.StoredStudyReader;
import org.scarp.driver.run.StudyFamily;
import org.scarp.driver.work.Workforce;
import org.scarp.files.Folder;
import org.scarp.ground.Point;
import org.scarp.model.key.BadInputException;
import org.scarp.model.study.Study;
import org.scarp.report.page.FamilyReport;
import org.scarp.results.ResultFolder;
import org.scarp.results.StoredStudy;
import org.scarp.results.summary.Combination;
import org.scarp.results.summary.Member;
import org.scarp.results.summary.Summary;
import org.scarp.studyfile.reader.StudyFile;
import org.scarp.studyfile.text.Numerals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "combine",
    description = {
      "Weighs soil scenarios of one section into one probability.",
      "It runs those that are not finished yet. With the same --out again, it resumes."
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class CombineCommand implements Callable<Integer> {
  private static final int MAX_SCENARIOS = 100;

  /** So that three times 0.333 passes. */
  private static final double ROUNDING = 0.002;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "SCENARIO=WEIGHT",
      description =
          "A study, a .stix file or a folder of results, with the scenario's probability. The weights sum to 1.")
  private List<String> weighted = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Overrides one key in every study.")
  private List<String> overrides = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder, on any Hadoop file system.")
  private String out = "";

  @Mixin private ClusterOptions options;

  /** One that is checked. It has either a file to run, or its results. */
  private record Weighted(
      String location,
      double weight,
      Study study,
      Optional<StudyFile> file,
      Optional<Summary> finished) {
    String name() {
      return StudyArguments.stem(location.replaceFirst("/+$", ""));
    }
  }

  @Override
  public Integer call() throws IOException {
    OptionalInt tasks = options.partitions();
    Function<String, Workforce> cluster = options.cluster();
    if (weighted.size() > MAX_SCENARIOS) {
      throw new BadInputException("the limit is " + MAX_SCENARIOS + " scenarios");
    }
    List<Weighted> scenarios = new ArrayList<>();
    for (String each : weighted) {
      scenarios.add(read(each));
    }
    double total = scenarios.stream().mapToDouble(Weighted::weight).sum();
    if (Math.abs(total - 1) > ROUNDING) {
      throw new BadInputException(
          "the weights sum to " + Point.format(total, 4) + ", and must sum to 1");
    }
    requireAlike(scenarios);
    try (ProgressDisplay progress = new ProgressDisplay(spec.commandLine().getErr());
        StudyFamily family =
            new StudyFamily(out, tasks, progress, () -> cluster.apply("soil scenarios"))) {
      List<Member> members = new ArrayList<>();
      for (Weighted each : scenarios) {
        progress.note("Scenario " + each.name());
        members.add(
            each.finished.isPresent()
                ? new Member(each.name(), each.location, each.finished.get())
                : family.run(each.name(), each.file.orElseThrow()));
      }
      Combination combination =
          new Combination(members, scenarios.stream().map(each -> each.weight / total).toList());
      String page = family.conclude(combination.json(), FamilyReport.of(combination));
      combination.warnings().forEach(progress::warn);
      progress.clear();
      spec.commandLine().getOut().print(FamilyText.of(combination, page));
    }
    return 0;
  }

  private Weighted read(String argument) throws IOException {
    int equals = argument.lastIndexOf('=');
    double weight =
        Numerals.parse(argument.substring(equals + 1).strip())
            .map(BigDecimal::doubleValue)
            .filter(each -> equals > 0 && each > 0 && each <= 1)
            .orElseThrow(
                () ->
                    new BadInputException(
                        argument
                            + ": expected a scenario and its weight from above 0 to 1, such as peat.yaml=0.3"));
    String location = argument.substring(0, equals);
    Folder folder = ResultFolder.locate(location);
    if (folder.isFile() || folder.list().isEmpty()) {
      StudyFile file = StudyArguments.remarked(StudyFile.read(location, overrides), spec);
      file.setUp();
      return new Weighted(location, weight, file.study(), Optional.of(file), Optional.empty());
    }
    if (!overrides.isEmpty()) {
      throw new BadInputException(
          location + " is finished, so --set cannot change it; name its study instead");
    }
    StoredStudy stored = StoredStudyReader.read(ResultFolder.open(location));
    return new Weighted(
        location, weight, stored.study(), Optional.empty(), Optional.of(stored.summary()));
  }

  private static void requireAlike(List<Weighted> scenarios) {
    Weighted first = scenarios.get(0);
    Set<String> names = new HashSet<>();
    for (Weighted each : scenarios) {
      if (!names.add(each.name().toLowerCase(Locale.ROOT))) {
        throw new BadInputException(each.location + ": another scenario has this name");
      }
      if (!each.study.failure().equals(first.study.failure())) {
        throw new BadInputException(
            each.location
                + " gives the probability "
                + each.study.failure()
                + ", but "
                + first.location
                + " the probability "
                + first.study.failure()
                + ". They cannot be combined");
      }
      if (!each.study.requirement().equals(first.study.requirement())) {
        throw new BadInputException(
            each.location + " has another required_probability or reach than " + first.location);
      }
    }
  }
}
