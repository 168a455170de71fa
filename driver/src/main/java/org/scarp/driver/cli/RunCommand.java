package org.scarp.driver.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.scarp.driver.checkpoint.StudyFolder;
import org.scarp.driver.run.StudyRun;
import org.scarp.driver.work.Workforce;
import org.scarp.model.site.Edition;
import org.scarp.results.ResultFolder;
import org.scarp.studyfile.reader.StudyFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = {
      "Estimates the probability of failure on Spark, and stores the results.",
      "With the same study and --out again, it resumes; more repeats or a lower target_cov extend the study."
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class RunCommand implements Callable<Integer> {

  @Spec private CommandSpec spec;
  @Mixin private StudyArguments arguments;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "A new or empty folder, on any Hadoop file system. Default: results/ and the study's file name.")
  private @Nullable String out;

  @Mixin private ClusterOptions options;

  @Override
  public Integer call() throws IOException {
    OptionalInt tasks = options.partitions();
    Function<String, Workforce> cluster = options.cluster();
    String folder = out != null ? out : "results/" + arguments.stem();
    StudyFile file = arguments.read(StudyFolder.edition(folder).orElse(Edition.LATEST));

    PrintWriter printer = spec.commandLine().getOut();
    try (ProgressDisplay progress = new ProgressDisplay(spec.commandLine().getErr());
        StudyRun run = new StudyRun(file, folder, tasks, progress)) {
      ResultFolder results = run.finish(() -> cluster.apply(file.study().name()));
      results.summary().warnings().forEach(progress::warn);
      progress.clear();
      printer.print(ResultText.of(results.summary(), folder));
      printer.flush();
      run.report(results).ifPresent(page -> printer.println("Report: " + ResultText.plain(page)));
    }
    return 0;
  }
}
