package org.scarp.benchmarks;

import java.util.List;
import java.util.Locale;
import org.scarp.driver.study.Study;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of benchmarks/run. Each command prints a Markdown table. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    subcommands = {
      PublishedSlopes.class,
      Probabilities.class,
      Speed.class,
      Scaling.class,
      Overheads.class
    })
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Benchmarks()).execute(arguments));
  }

  @SuppressWarnings(
      "AnnotateFormatMethod") // The annotation would be a dependency for this line alone.
  static void row(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  /** A study of the examples folder. */
  static Study example(String name, String... overrides) {
    return Study.read("examples/" + name + ".yaml", List.of(overrides));
  }
}
