package org.scarp.benchmarks;

import java.util.List;
import java.util.Locale;
import org.scarp.model.study.Convergence;
import picocli.CommandLine.Command;

@Command(
    name = "published",
    description = "Factors of safety of the published slopes, refined, and on their first mesh.")
final class PublishedSlopes implements Runnable {
  private record Case(
      String label, String file, double published, String source, String... overrides) {}

  private static final List<Case> CASES =
      List.of(
          new Case("Griffiths and Lane 1", "griffiths-lane-1", 1.375, "FE, 1.35 to 1.40"),
          new Case("the same, drawdown", "griffiths-lane-drawdown", 1.30, "FE"),
          new Case(
              "Griffiths and Lane 3, ratio 1",
              "griffiths-lane-3",
              1.47,
              "FE; xslope 1.45",
              "soils.band.cohesion=1562.5"),
          new Case(
              "ratio 0.6",
              "griffiths-lane-3",
              1.40,
              "FE; xslope 1.37",
              "soils.band.cohesion=937.5"),
          new Case("ratio 0.4", "griffiths-lane-3", 1.05, "FE; xslope 0.97"),
          new Case(
              "ratio 0.2",
              "griffiths-lane-3",
              0.60,
              "FE; xslope 0.49",
              "soils.band.cohesion=312.5"),
          new Case(
              "Program 6.4's sample",
              "smith-griffiths-6-4",
              1.575,
              "FE, 1.55 to 1.60",
              "model=null"),
          new Case("ACADS 1(a)", "acads-1a", 1.00, "referees"),
          new Case("ACADS 1(c)", "acads-1c", 1.375, "Spencer"),
          new Case("ACADS 1(d)", "acads-1c", 0.991, "Spencer", "seismic.horizontal=0.15"),
          new Case("ACADS 3(a)", "acads-3a", 1.26, "non-circular"),
          new Case("Fredlund and Krahn", "fredlund-krahn", 2.073, "Spencer, one given circle"),
          new Case(
              "the same, ru 0.25",
              "fredlund-krahn",
              1.761,
              "Spencer, one given circle",
              "soils.fill.ru=0.25"),
          new Case("Low's three clays", "low-three-clays", 1.44, "Bishop"),
          new Case("Duncan and Wright 7.12", "duncan-wright-7-12", 1.19, "Spencer, circles"),
          new Case("Duncan and Wright 15.9", "duncan-wright-15-9", 1.0375, "Bishop, 1.03 to 1.045"),
          new Case("Cho 1", "cho-1", 1.356, "Bishop", "model=null"),
          new Case("Cho 2", "cho-2", 1.204, "Bishop", "model=null"));

  @Override
  public void run() {
    Benchmarks.header(
        "slope | published | by | Scarp | its range | difference | on the first mesh | seconds");
    CASES.parallelStream().map(PublishedSlopes::row).forEachOrdered(System.out::println);
  }

  private static String row(Case each) {
    long start = System.nanoTime();
    Convergence found =
        Benchmarks.example("published/" + each.file, each.overrides)
            .setUp()
            .refined()
            .solution()
            .convergence()
            .orElseThrow();
    return String.format(
        Locale.ROOT,
        "| %s | %.3f | %s | %.3f | %.3f to %.3f | %+.1f%% | %.3f | %.1f |",
        each.label,
        each.published,
        each.source,
        found.factor(),
        found.low(),
        found.high(),
        100 * (found.factor() / each.published - 1),
        found.steps().get(0).factor(),
        1e-9 * (double) (System.nanoTime() - start));
  }
}
