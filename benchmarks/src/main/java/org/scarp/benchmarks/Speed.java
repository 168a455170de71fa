package org.scarp.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.scarp.driver.model.Setup;
import org.scarp.driver.model.SlopeModel;
import org.scarp.driver.model.SlopeResponse;
import org.scarp.driver.model.SlopeSetup;
import org.scarp.driver.study.Study;
import org.scarp.fem.load.CellValues;
import org.scarp.sampler.Question;
import org.scarp.sampler.work.Proposal;
import org.scarp.sampler.work.Stage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "speed",
    description =
        "Warm CPU time per check on one core, field generation included, beside native programs.")
final class Speed implements Callable<Integer> {
  private static final int CHECKS = 2000;
  private static final int PEER_CHECKS = 60;

  @Option(
      names = "--p64",
      paramLabel = "FILE",
      description =
          "Program 6.4 of Smith, Griffiths and Margetts, built to take its input and output files as arguments.")
  private @Nullable Path p64;

  @Option(
      names = "--native",
      paramLabel = "COMMAND",
      description =
          "A shell command that checks the improbable slope at 1.5 and prints 'ms per check: N'.")
  private @Nullable String nativeCommand;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Benchmarks.row("| check | Scarp, ms | peer | peer, ms | speed-up |");
    Benchmarks.row("| --- | --- | --- | --- | --- |");
    double undrained =
        measure(
            "improbable slope at 1.5",
            Benchmarks.example("improbable-slope", "analysis.target=1.5"),
            CHECKS);
    if (nativeCommand != null) {
      double peer = Benchmarks.peerFigure(nativeCommand, "ms per check");
      Benchmarks.row(
          "| the same | %.2f | native bounds solver | %.2f | %.2f |",
          undrained, peer, peer / undrained);
    }
    measure("Cho 2 at 1.0", Benchmarks.example("published/cho-2"), CHECKS);
    measure(
        "improbable slope at 1.5, viscoplastic",
        Benchmarks.example("improbable-slope", "analysis.target=1.5", "model.solver=viscoplastic"),
        200);
    return 0;
  }

  private double measure(String label, Study study, int checks)
      throws IOException, InterruptedException {
    SlopeSetup setup = (SlopeSetup) Setup.of(study);
    SlopeModel model = setup.model();
    double target = study.analysis().target();
    Question verdict =
        new Question(List.of(target), Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, 1, false);
    Stage stage = new Stage(1, 0, Stage.Phase.MAIN, 0);
    IntFunction<List<SlopeResponse>> batch =
        first ->
            model.evaluate(
                new Proposal.Prior().draw(stage, first, Math.min(500, checks), model.dimension()),
                verdict);
    double milliseconds = 0;
    // The first pass warms the compiler up.
    for (int pass = 0; pass < 2; pass++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      for (int first = 0; first < checks; ) {
        first += batch.apply(first).size();
      }
      milliseconds =
          (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start)
              / 1e6
              / checks;
    }
    if (p64 == null) {
      Benchmarks.row("| %s | %.2f | | | |", label, milliseconds);
    } else {
      List<CellValues> soils =
          batch.apply(0).stream().limit(PEER_CHECKS).map(SlopeResponse::soil).toList();
      Program64 peer = new Program64(p64, setup);
      double whole = peer.milliseconds(soils, target, 500);
      double iterating = whole - peer.milliseconds(soils, target, 1);
      Benchmarks.row(
          "| %s | %.2f | p64, whole and without set-up | %.0f, %.0f | %.0f, %.0f |",
          label, milliseconds, whole, iterating, whole / milliseconds, iterating / milliseconds);
    }
    return milliseconds;
  }
}
