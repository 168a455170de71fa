package org.scarp.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scarp.model.study.Study;
import org.scarp.studyfile.reader.StudyFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of benchmarks/run. Each command prints a Markdown table. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    subcommands = {
      PublishedSlopes.class,
      Probabilities.class,
      Refinements.class,
      AnnualStudies.class,
      Speed.class,
      SliceBenchmarks.class,
      DikeFiles.class,
      Scaling.class,
      LargeReport.class,
      Overheads.class
    })
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmarks())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @SuppressWarnings(
      "AnnotateFormatMethod") // The annotation would be a dependency for this line alone.
  static void row(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  /** The head of a table whose columns are separated by " | ". */
  static void header(String columns) {
    row("| %s |", columns);
    row("|%s", " --- |".repeat(columns.split(" \\| ", -1).length));
  }

  /** Runs a user's shell command, and returns the number that it prints after this label. */
  static double peerFigure(String command, String label) throws IOException {
    String output =
        new String(
            new ProcessBuilder("sh", "-c", command)
                .redirectErrorStream(true)
                .start()
                .getInputStream()
                .readAllBytes(),
            StandardCharsets.UTF_8);
    Matcher figure = Pattern.compile(Pattern.quote(label) + ": ([0-9.]+)").matcher(output);
    if (!figure.find()) {
      throw new IOException("the peer's command printed no time: " + output);
    }
    return Double.parseDouble(figure.group(1));
  }

  /** A study of the examples folder. */
  static Study example(String name, String... overrides) {
    return StudyFile.read("examples/" + name + ".yaml", List.of(overrides)).study();
  }
}
