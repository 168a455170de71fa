package org.scarp.driver.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scarp.driver.run.Progress;
import org.scarp.driver.run.StudyFamily;
import org.scarp.driver.work.Workforce;
import org.scarp.model.analysis.Requirement;
import org.scarp.model.key.BadInputException;
import org.scarp.model.key.BadKeyException;
import org.scarp.report.page.FamilyReport;
import org.scarp.results.summary.Design;
import org.scarp.results.summary.Member;
import org.scarp.sampler.estimate.Crossing;
import org.scarp.sampler.estimate.Probability;
import org.scarp.studyfile.reader.StudyFile;
import org.scarp.studyfile.text.Numerals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "design",
    description = {
      "Finds the value of one key that gives the study's required_probability.",
      "Each trial is a study of its own, with the same seed. With the same --out again, it resumes."
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class DesignCommand implements Callable<Integer> {
  private static final Pattern VARY = Pattern.compile("([^=]+)=([^,]+),([^,]+)");

  @Spec private CommandSpec spec;
  @Mixin private StudyArguments arguments;

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "KEY=FROM,TO",
      description = "The key and its range, as in variables.berm=0.5,3.")
  private String vary = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new or empty folder. Default: results/, the study's file name and -design.")
  private @Nullable String out;

  @Mixin private ClusterOptions options;

  @Override
  public Integer call() throws IOException {
    Matcher parts = VARY.matcher(vary);
    double[] ends =
        parts.matches()
            ? Stream.of(parts.group(2), parts.group(3))
                .flatMap(text -> Numerals.parse(text.strip()).stream())
                .mapToDouble(BigDecimal::doubleValue)
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray()
            : new double[0];
    if (ends.length != 2 || ends[1] - ends[0] < 1e-9) {
      throw new BadInputException(
          "--vary "
              + vary
              + ": expected a key and two different numbers, such as variables.berm=0.5,3");
    }
    String key = parts.group(1).strip();
    OptionalInt tasks = options.partitions();
    Function<String, Workforce> cluster = options.cluster();
    StudyFile first = StudyArguments.remarked(trial(key, ends[0]), spec);
    Requirement requirement = first.study().requirement();
    double required =
        requirement
            .perSection()
            .orElseThrow(
                () ->
                    first.located(
                        new BadKeyException("required_probability", "design needs this key")));
    StudyFile last = trial(key, ends[1]);
    if (!last.study().requirement().equals(requirement)) {
      throw new BadInputException("--vary " + vary + ": the requirement itself cannot be varied");
    }
    // Both ends are refused, if at all, before any work.
    last.setUp();
    String folder = out != null ? out : "results/" + arguments.stem() + "-design";
    try (ProgressDisplay progress = new ProgressDisplay(spec.commandLine().getErr());
        StudyFamily family =
            new StudyFamily(folder, tasks, progress, () -> cluster.apply(first.study().name()))) {
      Design design = new Design(key, new TreeMap<>());
      Crossing.search(ends[0], ends[1], required, value -> run(family, design, value, progress));
      String page = family.conclude(design.json(), FamilyReport.of(design));
      design.warnings().forEach(progress::warn);
      progress.clear();
      spec.commandLine().getOut().print(FamilyText.of(design, page));
    }
    return 0;
  }

  private StudyFile trial(String key, double value) {

    return arguments.readWith(key + "=" + Design.number(value));
  }

  private Probability run(StudyFamily family, Design design, double value, Progress progress) {
    progress.note(
        "Trial "
            + (design.trials().size() + 1)
            + ": "
            + design.key()
            + " = "
            + Design.number(value));
    try {
      Member trial = family.run(Design.number(value), trial(design.key(), value));
      design.trials().put(value, trial);
      return trial.summary().trusted();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
