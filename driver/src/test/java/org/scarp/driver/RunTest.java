package org.scarp.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.fem.simd.Kernels;
import org.scarp.fem.solver.StoppingRule;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Property;
import org.scarp.model.elements.ElementSetup;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.studyfile.reader.StudyFile;

/** Whole studies on embedded Spark. */
class RunTest {
  @TempDir static Path folder;
  private static Path study;
  private static Stored reference;
  private static Cli first;

  @BeforeAll
  static void runTheSmallStudy() {
    study = Cli.save(folder, Cli.SMALL);
    first = Cli.of("run", study, "--out", folder.resolve("one"), "--partitions", 1).succeeded();
    reference = new Stored(folder.resolve("one"));
  }

  private static Stored run(Path file, String... overrides) {
    Path out = folder.resolve(UUID.randomUUID().toString());
    Cli.run(file, out, overrides).succeeded();
    return new Stored(out);
  }

  @Test
  void printsTheResultAndPlainProgress() {
    assertThat(first.out())
        .contains(String.format(Locale.ROOT, "%.2e", reference.probability()), "95% interval");
    assertThat(first.err())
        .contains("main level 1, P ", "checks/s")
        .doesNotContain("\r", "\u001b", "INFO");
  }

  @Test
  void duckDbRecomputesTheSummary() {
    reference.assertWhole();
    String volume =
        "SELECT sum(weight * likelihood_ratio * sliding_volume) / sum(weight * likelihood_ratio) FROM indicators i JOIN levels USING (repeat, phase, level) JOIN realizations ON id = realization_id WHERE i.failed_at_target";
    assertThat(reference.number(volume))
        .isCloseTo(
            reference.summary().at("/given_failure/sliding_volume/mean").asDouble(), within(1e-9));
    assertThat(reference.number("SELECT sum(area) FROM cells")).isCloseTo(187.5, within(1e-9));
    assertThat(reference.column("SELECT DISTINCT kind FROM displacements"))
        .containsExactly("normalized_mechanism");
    assertThat(
            reference.number(
                "SELECT count(*) FROM displacements WHERE len(ux) = (SELECT count(*) FROM nodes) AND list_contains(sliding, true)"))
        .isEqualTo(reference.number("SELECT count(*) FROM realizations WHERE failed_at_target"))
        .isEqualTo(reference.number("SELECT count(cohesion) FROM realizations"));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7})
  void thePartitionCountChangesNothing(int partitions) {
    Path out = folder.resolve("partitions-" + partitions);
    Cli.of(
            "run",
            reference.folder().resolve("study.yaml"),
            "--out",
            out,
            "--partitions",
            partitions)
        .succeeded();
    new Stored(out).assertSameAs(reference);
  }

  @Test
  void storedFailuresFailAgain() {
    ElementSetup setup = (ElementSetup) StudyFile.read(study.toString(), List.of()).setUp();
    List<DefiniteSlope> soils =
        reference
            .column(
                "SELECT array_to_string(cohesion, ' ') FROM realizations WHERE failed_at_target")
            .stream()
            .map(
                row ->
                    setup
                        .mean()
                        .soil()
                        .with(
                            Property.COHESION,
                            Pattern.compile(" ")
                                .splitAsStream(row)
                                .mapToDouble(Double::parseDouble)
                                .toArray()))
            .map(setup.mean()::with)
            .toList();
    assertThat(setup.solver().check(soils, StoppingRule.verdictAt(1.25), Kernels.vector()))
        .isNotEmpty()
        .allMatch(again -> again.midpoint() <= 1.25);
  }

  /**
   * One lognormal strength makes the factor of safety lognormal: Huang and others (2017), Eq. 15.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{method: subset, chains: 100, repeats: 2, sampling: latin-hypercube}",
        "{method: subset, chains: 60, kernel: delayed-rejection, thresholds: [1.2, 1]}",
        "{method: subset-ranked, chains: 100}",
        "{method: guided, chains: 20, target_cov: 0.06}",
        "{method: monte-carlo, samples: 3000, strength_reduction: true}"
      })
  void everyMethodFindsTheClosedForm(String analysis) {
    Stored stored =
        run(study, "soils.0.cohesion.field=null", "model.element_size=2.5", "analysis=" + analysis);
    stored.assertWhole();
    double sigma = Math.sqrt(Math.log(1 + 0.25 * 0.25));
    double exact =
        StandardNormal.cumulative(
            sigma / 2 - Math.log(stored.summary().path("factor_of_safety").asDouble()) / sigma);
    assertThat(stored.probability())
        .isCloseTo(exact, within(3 * stored.summary().path("cov").asDouble() * exact));
    assertThat(
            stored.summary().path("exceedance_curve").findValues("probability").stream()
                .map(JsonNode::asDouble)
                .toList())
        .isNotEmpty()
        .isSorted();
  }

  /** The factor of safety is proportional to the strength, so β = (F − 1) / (F · CoV). */
  @Test
  void fosmFromTheGradientIsTheTextbooks() {
    JsonNode summary =
        run(study, "soils.0.cohesion.field=null", "analysis={method: fosm, moments: gradient}")
            .summary();
    double factor = summary.path("factor_of_safety").asDouble();
    assertThat(summary.path("reliability_index").asDouble())
        .isCloseTo((factor - 1) / (0.25 * factor), withinPercentage(1));
    assertThat(summary.path("interval").isNull()).isTrue();
  }

  @Test
  void theViscoplasticSolverRanksByYieldAndStoresDisplacements() {
    Stored stored =
        run(
            study,
            "model={solver: viscoplastic, element_size: 2.5}",
            "analysis.method=subset-yield",
            "analysis.target=1.4");
    stored.assertWhole();
    assertThat(stored.probability()).isPositive();
    assertThat(stored.column("SELECT DISTINCT kind FROM displacements"))
        .containsExactly("displacement");
    assertThat(stored.number("SELECT count(*) - count(yield_sum) FROM realizations")).isZero();
  }

  @Test
  void failuresOfTheBoundsSolverCanHaveDisplacementsInMetres() {
    Stored stored = run(study, "store={displacements: viscoplastic, fields: none}");
    assertThat(stored.probability()).isEqualTo(reference.probability());
    assertThat(stored.column("SELECT DISTINCT kind FROM displacements"))
        .containsExactly("displacement");
    // The elastic settlement of 10 m of this clay is 7 mm.
    assertThat(stored.number("SELECT min(-list_min(uy)) FROM displacements")).isBetween(0.005, 0.1);
    assertThat(stored.number("SELECT count(cohesion) FROM realizations")).isZero();
  }

  @Test
  void theMeshCheckReportsThreeMeshesAndStoresOne() {
    Stored stored = run(study, "analysis.mesh_check=true", "analysis.mesh_check_ratio=1.5");
    stored.assertWhole();
    JsonNode meshes = stored.summary().path("mesh_check");
    assertThat(meshes.findValues("elements").stream().map(JsonNode::asInt).toList())
        .hasSize(3)
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(meshes.get(1).path("probability").asDouble()).isEqualTo(reference.probability());
    assertThat(meshes.findValues("model_calls").stream().mapToLong(JsonNode::asLong).sum())
        .isEqualTo(stored.summary().path("model_calls").asLong());
  }

  /** One random strength makes each probability a closed form of its mesh's factor of safety. */
  @Test
  void theMeshCheckWarnsOnlyOfAProbabilityThatMoves() {
    String[] check = {
      "analysis={method: fosm, moments: gradient, mesh_check: true}",
      "model.element_size=2.5",
      "soils.0.cohesion={distribution: normal, mean: 32, sd: 2}"
    };
    JsonNode moving = run(study, check).summary();
    assertThat(moving.path("warnings").toString())
        .contains(
            String.format(
                Locale.ROOT,
                "has not converged with the mesh: it is %.2e on the finer one",
                moving.at("/mesh_check/2/probability").asDouble()));
    check[2] = "soils.0.cohesion={distribution: normal, mean: 20, sd: 6}";
    assertThat(run(study, check).summary().path("warnings").toString()).doesNotContain("converged");
  }

  @Test
  void aConstantStrengthGivesAnUpperBoundOrCertainty() {
    Stored safe = run(study, "soils.0.cohesion=32");
    safe.assertWhole();
    assertThat(safe.probability()).isZero();
    assertThat(safe.summary().path("upper_bound_only").asBoolean()).isTrue();
    assertThat(safe.summary().path("cov").isNull()).isTrue();
    assertThat(safe.summary().at("/interval/1").asDouble())
        .isCloseTo(1 - Math.pow(0.025, 1.0 / 300), within(1e-9));
    assertThat(run(study, "soils.0.cohesion=10").probability()).isEqualTo(1);
  }

  @Test
  void checksWithoutAnAnswerAreCountedBothWays() {
    Stored stored =
        run(
            Cli.save(folder, LinearModel.STUDY),
            "model.parameters={beta: 1, no_answer_above: 2}",
            "analysis.method=monte-carlo");
    JsonNode undecided = stored.summary().path("undecided");
    assertThat(undecided.path("count").asDouble())
        .isPositive()
        .isEqualTo(
            stored.number(
                "SELECT count(*) FROM realizations WHERE undecided AND failed_at_target"));
    assertThat(undecided.at("/realization_ids/0").asText())
        .isEqualTo(stored.column("SELECT min(id) FROM realizations WHERE undecided").get(0));
    assertThat(stored.probability() - undecided.path("probability_if_stable").asDouble())
        .isCloseTo(undecided.path("count").asDouble() / 10_000, within(1e-12));
    assertThat(stored.summary().path("warnings").toString()).contains("no verdict");
  }

  @Test
  void theLayeredDikeRunsGuided() {
    Stored stored =
        run(
            Path.of("../examples/dike.yaml"),
            "model.element_size=2.2",
            "analysis={method: guided, chains: 10, samples: 300, target: 1.2}");
    stored.assertWhole();
    assertThat(stored.probability()).isStrictlyBetween(0.0, 0.5);
    assertThat(stored.number("SELECT count(friction_angle) FROM realizations")).isPositive();
  }

  @Test
  void theDocsDescribeEveryColumnAndFigure() throws IOException {
    String docs =
        Files.readString(Path.of("../docs/results.md"))
            + Files.readString(Path.of("../docs/annual.md"))
            + Files.readString(Path.of("../docs/limit-equilibrium.md"));
    for (String dataset : Stored.DATASETS) {
      assertThat(reference.column("DESCRIBE " + dataset))
          .allSatisfy(column -> assertThat(docs).contains("`" + column + "`"));
    }
    reference
        .summary()
        .fieldNames()
        .forEachRemaining(key -> assertThat(docs).contains("`" + key + "`"));
  }
}
