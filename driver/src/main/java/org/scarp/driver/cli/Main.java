package org.scarp.driver.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FSError;
import org.scarp.model.key.BadInputException;
import org.scarp.results.summary.Versions;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point, under bin/scarp and under spark-submit. */
@Command(
    name = "scarp",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      ImportCommand.class,
      FitCommand.class,
      CheckCommand.class,
      RunCommand.class,
      CombineCommand.class,
      DesignCommand.class,
      ReportCommand.class,
      SchemaCommand.class,
      QueryCommand.class,
      ExportCommand.class,
      ReplayCommand.class,
      CommandLine.HelpCommand.class
    },
    description =
        "Estimates how likely a slope in spatially variable ground is to fail, and how it fails.",
    footer = {
      "",
      "A study is a YAML file with the section, its soils and the analysis. Start from",
      "one in examples/; docs/study.md lists every key.",
      "",
      "  scarp check examples/improbable-slope.yaml --svg slope.svg",
      "  scarp run examples/improbable-slope.yaml --set analysis.method=guided",
      "",
      "Exit status: 0 done, 2 bad input, 1 anything else."
    })
public final class Main {
  private static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] arguments) {
    int status =
        execute(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            arguments);
    // YARN's cluster mode takes any call of exit, even with 0, for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Runs one command, and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    boolean resumes =
        arguments.length > 0 && List.of("run", "combine", "design").contains(arguments[0]);
    try {
      return new CommandLine(new Main())
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setParameterExceptionHandler(
              (problem, unused) -> {
                err.println("scarp: " + withoutJavaTypes(String.valueOf(problem.getMessage())));
                CommandLine.UnmatchedArgumentException.printSuggestions(problem, err);
                err.println(
                    "Try '"
                        + problem.getCommandLine().getCommandSpec().qualifiedName()
                        + " --help'.");
                return BAD_INPUT;
              })
          .setExecutionExceptionHandler((problem, command, parsed) -> report(problem, resumes, err))
          .execute(arguments);
    } catch (OutOfMemoryError | FSError e) {
      return report(e, resumes, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Picocli names the type that it could not convert to, which tells an engineer nothing. */
  private static String withoutJavaTypes(String message) {
    return message
        .replaceFirst("' is not a double$", "' is not a number such as 0.25")
        .replaceFirst("' is not (a long|an int)$", "' is not a whole number, or is too large");
  }

  private static int report(Throwable problem, boolean resumes, PrintWriter err) {
    List<Throwable> causes =
        Stream.iterate(problem, Objects::nonNull, Throwable::getCause).limit(20).toList();
    Throwable root = causes.get(causes.size() - 1);
    String reason = String.valueOf(root.getMessage()).lines().findFirst().orElse("");
    if (root instanceof BadInputException bad) {
      bad.problems().forEach(each -> err.println("scarp: " + ResultText.plain(each)));
      return BAD_INPUT;
    }
    if (root instanceof OutOfMemoryError) {
      err.println(
          "scarp: out of memory. Give Java more (SCARP_MEMORY, or the memory options of spark-submit)"
              + (resumes ? " and run again to resume." : "."));
    } else if (causes.stream().anyMatch(IOException.class::isInstance)) {
      err.println(
          "scarp: cannot read or write: "
              + reason
              + (resumes ? ". Finished rounds are safe; mend this and run again to resume." : ""));
    } else {
      err.println(
          "scarp: "
              + root.getClass().getSimpleName()
              + ": "
              + reason
              + " (SCARP_TRACE=1 shows where)");
    }
    if (System.getenv("SCARP_TRACE") != null) {
      problem.printStackTrace(err);
    }
    return 1;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Scarp " + Versions.scarp()};
    }
  }
}
