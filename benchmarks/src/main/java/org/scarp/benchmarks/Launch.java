package org.scarp.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scarp.files.Json;

/**
 * What one process took. The CPU time and the resident memory leave out its children.
 *
 * @param cpuSeconds like {@code peakMegabytes}, sampled every 50 ms
 */
record Launch(double seconds, double cpuSeconds, long peakMegabytes) {
  /** A run of the improbable slope by bin/scarp. */
  record Run(Launch cost, long calls) {}

  static Run study(String master, String heap, String... overrides)
      throws IOException, InterruptedException {
    return study(Path.of(""), "improbable-slope", master, heap, overrides);
  }

  /** Of any example, by the Scarp in some folder. */
  static Run study(Path home, String example, String master, String heap, String... overrides)
      throws IOException, InterruptedException {
    Path out = Files.createTempDirectory(Path.of("benchmarks/target"), "study").toAbsolutePath();
    List<String> command =
        new ArrayList<>(
            List.of(
                home.resolve("bin/scarp").toString(),
                "run",
                "examples/" + example + ".yaml",
                "--master",
                master,
                "--out",
                out.toString()));
    Arrays.stream(overrides).forEach(override -> command.addAll(List.of("--set", override)));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("SCARP_MEMORY", heap);
    Launch cost = of(builder);
    JsonNode summary = Json.parse(Files.readAllBytes(out.resolve("summary.json"))).orElseThrow();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    return new Run(cost, summary.path("model_calls").asLong());
  }

  static Launch of(ProcessBuilder builder) throws IOException, InterruptedException {
    Path log = Files.createTempFile(Path.of("benchmarks/target"), "process", ".log");
    long start = System.nanoTime();
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    Duration cpu = Duration.ZERO;
    long peak = 0;
    while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
      cpu = process.info().totalCpuDuration().orElse(cpu);
      peak = Math.max(peak, peakKilobytes(process));
    }
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IOException(builder.command() + " failed; see " + log);
    }
    return new Launch(seconds, (double) cpu.toMillis() / 1e3, peak / 1024);
  }

  /** 0 once the process has gone, or on any system but Linux. */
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
