package org.scarp.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.model.analysis.Refining;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.studyfile.reader.StudyFile;

/** Studies that give the figures of the slope itself, and not those of a mesh. */
class RefinedStudyTest {
  private static final String CUT =
      """
      section: {ground: [[-10, 0], [0, 0], [0, 5], [15, 5]], base: -3}
      soils: [{cohesion: 25, unit_weight: 20}]
      """;

  /** A coarse first mesh in a smooth field, which takes few steps. */
  private static final String[] QUICK = {
    "model.element_size=2.5",
    "soils.0.cohesion.field={correlation: gaussian, theta: [20, 10]}",
    "analysis={method: guided, target_cov: 0.2, chains: 10, refine: true}"
  };

  @TempDir Path folder;

  private Stored run(String out, String study, String[] usual, String... more) {
    Cli.run(
            Cli.save(folder, study),
            folder.resolve(out),
            Stream.concat(Stream.of(usual), Stream.of(more)).toArray(String[]::new))
        .succeeded();
    Stored stored = new Stored(folder.resolve(out));
    stored.assertWhole();
    return stored;
  }

  /** A shear band's error goes with its width. The stability number of a vertical cut is 3.776. */
  @Test
  void theErrorOfAVerticalCutHalvesWithTheElements() {
    JsonNode result = Cli.check(Cli.save(folder, CUT)).json();
    double exact = 3.776 * 25 / 100;
    List<Double> errors =
        result.path("refinement").findValues("factor_of_safety").stream()
            .map(each -> each.asDouble() - exact)
            .toList();

    assertThat(errors).hasSizeGreaterThan(2);
    for (int step = 1; step < errors.size(); step++) {
      assertThat(Math.log(errors.get(step - 1) / errors.get(step)) / Math.log(2))
          .isBetween(0.7, 1.3);
    }
    assertThat(exact)
        .isBetween(
            result.at("/factor_interval/0").asDouble(), result.at("/factor_interval/1").asDouble());
    assertThat(result.path("factor_of_safety").asDouble()).isCloseTo(exact, withinPercentage(0.5));
    assertThat(errors.get(errors.size() - 1) + exact)
        .isBetween(result.at("/bracket/0").asDouble(), result.at("/bracket/1").asDouble());
  }

  /** The steep top of the slope is a twentieth of its height. Sand slides at tan φ / tan β. */
  @Test
  @Tag("slow")
  void aSmallSteepFaceIsFound() {
    String study =
        """
        section: {ground: [[0, 41], [30, 41], [34, 39], [190, 0], [220, 0]], base: -20}
        soils: [{friction_angle: 35, unit_weight: 20}]
        """;
    assertThat(Cli.check(Cli.save(folder, study), "model.mesh=fitted").factorOfSafety())
        .isCloseTo(2 * Math.tan(Math.toRadians(35)), withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      name=a | ON
      model.element_size=1 | OFF
      analysis.refine=false | OFF
      edition=1 | OFF
      analysis.method=subset-ranked | RULED_OUT
      analysis.mesh_check=true | RULED_OUT
      model.solver=viscoplastic | RULED_OUT
      model.kind=bishop | OFF
      """)
  void whoeverChoosesTheMeshOwnsItsError(String override, Refining expected) {
    StudyFile file = StudyFile.read(Cli.save(folder, CUT).toString(), List.of(override));
    assertThat(file.study().analysis().refining()).isEqualTo(expected);
    assertThat(
            StudyFile.read(Cli.save(folder, file.toYaml()).toString(), List.of())
                .study()
                .analysis()
                .refines())
        .isEqualTo(expected == Refining.ON);
  }

  @Test
  void aStudyThatIsNotRefinedSaysSo() {
    Path study = Cli.save(folder, Cli.SMALL);
    assertThat(Cli.check(study).json().path("assumptions").toString())
        .contains("those of this mesh");
    assertThat(Cli.check(study, "analysis={method: fosm, refine: true}").err())
        .contains("those of one mesh");
  }

  @Test
  void itIsStoredExtendedAndReplayed() throws IOException {
    Stored stored = run("out", Cli.SMALL, QUICK);
    JsonNode summary = stored.summary();
    JsonNode meshes = summary.path("refinement");

    assertThat(summary.at("/on_mesh/probability").asDouble())
        .isEqualTo(meshes.at("/0/probability").asDouble())
        .isLessThan(stored.probability());
    assertThat(meshes.size()).isGreaterThan(2);
    assertThat(stored.number("SELECT count(*) FROM pairs WHERE step = 1"))
        .isEqualTo(meshes.at("/1/pairs").asDouble());
    assertThat(stored.number("SELECT count(*) FROM elements"))
        .isEqualTo(meshes.at("/0/elements").asDouble());
    assertThat(stored.folder().resolve("report.html"))
        .content()
        .contains("the slope itself, extrapolated");
    String id = stored.column("SELECT max(id) FROM realizations").get(0);
    assertThat(Cli.of("replay", stored.folder(), id).succeeded().out()).contains("Confirmed");

    List<String> pairs = stored.column("SELECT t::VARCHAR FROM pairs t ORDER BY 1");
    Stored longer = run("out", Cli.SMALL, QUICK, "analysis.repeats=2");
    assertThat(longer.column("SELECT t::VARCHAR FROM pairs t ORDER BY 1")).isEqualTo(pairs);
  }

  /** One strength makes the factor of safety lognormal about that of the slope itself. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"guided", "subset", "monte-carlo"})
  void everyMethodFindsTheClosedFormOfTheCut(String method) {
    double sigma = Math.sqrt(Math.log1p(0.1 * 0.1));
    double exact = StandardNormal.cumulative(sigma / 2 - Math.log(3.776 * 0.33) / sigma);
    JsonNode summary =
        run(
                "out",
                CUT,
                new String[] {
                  "soils.0.cohesion={distribution: lognormal, mean: 33, cov: 0.1}",
                  "analysis.method=" + method
                })
            .summary();
    assertThat(Math.log(summary.path("probability").asDouble() / exact))
        .isCloseTo(0, within(3 * summary.path("cov").asDouble()));
    assertThat(summary.at("/on_mesh/interval/1").asDouble()).isLessThan(exact);
  }

  /** A circle through cells of a given size is a plain sum, so far smaller cells are the truth. */
  @Tag("slow")
  @Test
  void slicesAgreeWithFarSmallerCells() {
    String[] circle = {
      "model={kind: bishop, element_size: 2, circle: {centre: [12.5, 13], radius: 10}}",
      "analysis={method: guided, target: 1.3, target_cov: 0.02}"
    };
    JsonNode refined = run("refined", Cli.SMALL, circle, "analysis.refine=true").summary();
    double truth = run("fine", Cli.SMALL, circle, "model.element_size=0.12").probability();
    assertThat(Math.log(refined.path("probability").asDouble() / truth))
        .isCloseTo(0, within(3 * Math.hypot(0.02, refined.path("cov").asDouble())));
  }

  @Tag("slow")
  @Test
  void aMeasuredShansepDikeWithALeastDepthIsRefined() throws IOException {
    Path vanes = Files.writeString(folder.resolve("vanes.csv"), "x,level,su\n35,-1,19\n35,-2,21\n");
    JsonNode summary =
        run(
                "out",
                Files.readString(Path.of("../examples/river-dike.yaml")),
                new String[] {
                  "model.kind=fem",
                  "model.element_size=1.6",
                  "measurements=[{file: '" + vanes + "', error: {cov: 0.1}}]",
                  "analysis={method: monte-carlo, samples: 200, target: 1.35, refine: true}"
                })
            .summary();
    assertThat(summary.path("refinement").size()).isGreaterThan(2);
    assertThat(summary.path("probability").asDouble())
        .isGreaterThan(summary.at("/on_mesh/probability").asDouble());
  }
}
