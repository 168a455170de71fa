package org.scarp.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scarp.driver.files.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "scaling",
    description =
        "Whole processes, as executors, chains, cells and samples grow; about ten minutes. Linux only.")
final class Scaling implements Callable<Integer> {
  private static final String EMBEDDED = "local[2]";

  /**
   * What one process took. The driver's figures leave out executors that are processes of their
   * own.
   */
  private record Cost(double seconds, double driverCpuSeconds, long peakMegabytes, long calls) {}

  @Parameters(
      paramLabel = "PART",
      description = "Only these of example, executors, chains, cells and samples.")
  private List<String> parts = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Benchmarks.row(
        "| study | master | heap | model calls | seconds | driver CPU, s | driver peak, MB |");
    Benchmarks.row("| --- | --- | --- | --- | --- | --- | --- |");
    if (wants("example")) {
      run("the example", EMBEDDED, "2g");
      run(
          "guided to a CoV of 0.10",
          EMBEDDED,
          "2g",
          "analysis.method=guided",
          "analysis.target_cov=0.1");
    }
    if (wants("executors")) {
      Cost one = run("4 repeats", "local-cluster[1,1,1024]", "1g", "analysis.repeats=4");
      Cost two = run("4 repeats", "local-cluster[2,1,1024]", "1g", "analysis.repeats=4");
      Benchmarks.row(
          "| two executors are %.2f times as fast | | | | | | |", one.seconds / two.seconds);
    }
    if (wants("chains")) {
      Cost few = run("200 chains, target 1.2", EMBEDDED, "1g", "analysis.target=1.2");
      Cost many =
          run(
              "2,000 chains, target 1.2",
              EMBEDDED,
              "1g",
              "analysis.target=1.2",
              "analysis.chains=2000");
      Benchmarks.row(
          "| ten times the chains take %.1f times as long | | | | | | |",
          many.seconds / few.seconds);
    }
    if (wants("cells")) {
      run(
          "32,512 cells, 16 samples",
          EMBEDDED,
          "4g",
          "model.element_size=0.157",
          "analysis={method: monte-carlo, samples: 16}");
    }
    if (wants("samples")) {
      for (String samples : List.of("100000", "1000000")) {
        run(
            "Monte Carlo, 200 elements",
            EMBEDDED,
            "512m",
            "model.element_size=1",
            "analysis={method: monte-carlo, samples: " + samples + "}");
      }
    }
    return 0;
  }

  private boolean wants(String part) {
    return parts.isEmpty() || parts.contains(part);
  }

  private static Cost run(String label, String master, String heap, String... overrides)
      throws IOException, InterruptedException {
    Path out = Files.createTempDirectory(Path.of("benchmarks/target"), "study").toAbsolutePath();
    List<String> command =
        new ArrayList<>(
            List.of(
                "bin/scarp",
                "run",
                "examples/improbable-slope.yaml",
                "--master",
                master,
                "--out",
                out.toString()));
    Arrays.stream(overrides).forEach(override -> command.addAll(List.of("--set", override)));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(new File(out + ".log"));
    builder.environment().put("SCARP_MEMORY", heap);
    long start = System.nanoTime();
    Process process = builder.start();
    Duration cpu = Duration.ZERO;
    long peak = 0;
    while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
      cpu = process.info().totalCpuDuration().orElse(cpu);
      peak = Math.max(peak, peakKilobytes(process));
    }
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IOException("the run failed; see " + out + ".log");
    }
    JsonNode summary = Json.parse(Files.readAllBytes(out.resolve("summary.json"))).orElseThrow();
    Cost cost =
        new Cost(
            seconds,
            (double) cpu.toMillis() / 1e3,
            peak / 1024,
            summary.path("model_calls").asLong());
    Benchmarks.row(
        "| %s | %s | %s | %,d | %.1f | %.1f | %d |",
        label, master, heap, cost.calls, cost.seconds, cost.driverCpuSeconds, cost.peakMegabytes);
    return cost;
  }

  /** 0 once the process has gone. */
  private static long peakKilobytes(Process process) {
    try {
      Matcher line =
          Pattern.compile("VmHWM:\\s*(\\d+)")
              .matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
      return line.find() ? Long.parseLong(line.group(1)) : 0;
    } catch (IOException e) {
      return 0;
    }
  }
}
