package org.scarp.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.ground.Polyline;

/** Sections as they are surveyed and drawn: with bumps, slivers and too little room. */
class RealSectionTest {
  private static final String CLAY =
      """
      section: {ground: [[0, 5], [25, 5], [35, 0], [60, 0]], base: -5}
      soils:
        - {name: clay, unit_weight: 18, cohesion: 24}
      model: {element_size: 1.25}
      """;

  /** Sand whose own mechanism is shallow, on a clay that fails deep, and rarely. */
  private static final String DEEP =
      """
      section: {ground: [[0, 0], [8, 0], [20, 5], [23, 5], [33, 0], [55, 0]], base: -5, side: right}
      soils:
        - {name: sand, unit_weight: 18, cohesion: 1, friction_angle: 30}
        - {name: clay, top: [[0, -1], [55, -1]], unit_weight: 17, cohesion: {distribution: lognormal, mean: 40, cov: 0.6}}
      model: {element_size: 1.25}
      analysis: {method: monte-carlo, samples: 300}
      """;

  @TempDir Path folder;

  private Cli check(String... overrides) {
    return Cli.check(Cli.save(folder, CLAY), overrides);
  }

  private static String seam(String properties, String polygon) {
    return "soils=[{unit_weight: 18, cohesion: 24}, {name: seam, unit_weight: 18, "
        + properties
        + ", polygon: "
        + polygon
        + "}]";
  }

  @Test
  void aBumpOnTheCrestHoldsNothing() {
    Cli bumpy =
        check(
            "section.side=right",
            "section.ground=[[0, 5], [24.5, 5], [25, 5.02], [35, 0], [60, 0]]");
    assertThat(bumpy.factorOfSafety()).isCloseTo(check().factorOfSafety(), withinPercentage(0.5));
    assertThat(bumpy.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      name=a                                                                                        | touches_held_ground | ground that section.side holds
      section={ground: [[20, 5], [26, 5], [36, 0], [55, 0]], base: -5}                              | touches_side        | a side of the domain
      """)
  void whatHindersOnlyTheFailuresIsSaid(String override, String measure, String words) {
    Cli.run(Cli.save(folder, DEEP), folder.resolve("out"), override).succeeded();
    JsonNode summary = new Stored(folder.resolve("out")).summary();
    assertThat(summary.path("at_mean_values").path(measure).asInt(1)).isZero();
    assertThat(summary.path("given_failure").path(measure).path("mean").asDouble())
        .isGreaterThan(0.5);
    assertThat(summary.path("warnings").toString())
        .contains("% of the failures the mechanism", words);
  }

  @Test
  void aLowFaceThatFailsTheOtherWayIsSaid() {
    assertThat(
            check(
                    "section={ground: [[0, 4], [5, 4], [5.5, 5], [25, 5], [45, 0], [60, 0]], base: -5, side: right}",
                    "model.element_size=0.5",
                    "soils.0={unit_weight: 18, cohesion: 0.5, friction_angle: 30}")
                .succeeded()
                .err())
        .contains("slides away from section.side");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fem", "bishop"})
  void aSurveyedLineGivesTheCleanLinesAnswerAndSize(String kind) {
    Polyline clean = Polyline.of(0, 5, 25, 5, 35, 0, 60, 0);
    Random random = new Random(1);
    String surveyed =
        IntStream.rangeClosed(0, 3000)
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        "[%.2f, %.3f]",
                        155_000 + i / 50.0,
                        clean.levelAt(i / 50.0) + 0.015 * random.nextGaussian()))
            .collect(Collectors.joining(", ", "section.ground=[", "]"));
    JsonNode expected = check("model.kind=" + kind).json();
    JsonNode found = check("model.kind=" + kind, surveyed).json();
    assertThat(found.path("factor_of_safety").asDouble())
        .isCloseTo(expected.path("factor_of_safety").asDouble(), withinPercentage(0.5));
    assertThat(found.path("cells").asInt()).isLessThan(2 * expected.path("cells").asInt());
    assertThat(found.path("assumptions").toString()).contains("thinned from 3,001 points");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cohesion: {distribution: lognormal, mean: 90, cov: 0.1, field: {theta: 2}} | [[15, -2], [45, -2], [45, -2.005], [15, -2.005]]
      friction_angle: 28                                                         | [[36, 0], [50, 0], [50, -0.005], [36, -0.005]]
      cohesion: 5                                                                | [[30, -2], [30.2, -2], [30.2, -2.005], [30, -2.005]]
      """)
  void aSliverThatIsStrongOnTheSurfaceOrShortIsAbsorbed(String properties, String polygon) {
    String soils = seam(properties, polygon);
    JsonNode found = check(soils, "model={kind: bishop, element_size: 1}").json();
    assertThat(found.path("factor_of_safety").asDouble())
        .isCloseTo(
            check("model={kind: bishop, element_size: 1}").factorOfSafety(), withinPercentage(0.1));
    assertThat(found.path("assumptions").toString()).contains("seam\\\" is only 0.00");
  }

  @Test
  void aStudyWithAnAbsorbedRandomSoilRunsToItsReport() {
    Cli run =
        Cli.run(
            Cli.save(folder, CLAY),
            folder.resolve("out"),
            seam(
                "cohesion: {distribution: lognormal, mean: 90, cov: 0.1, field: {theta: 2}}",
                "[[15, -2], [45, -2], [45, -2.005], [15, -2.005]]"),
            "soils.0.cohesion={distribution: lognormal, mean: 18, cov: 0.2}",
            "analysis={method: monte-carlo, samples: 100}");
    assertThat(run.succeeded().out()).contains("Report:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cohesion: 8",
        "friction_angle: 5",
        "cohesion: {distribution: lognormal, mean: 30, cov: 0.5}"
      })
  void aWeakSeamThatASlipCouldFollowIsNeverDroppedQuietly(String properties) {
    check(seam(properties, "[[15, -2], [45, -2], [45, -2.005], [15, -2.005]]"))
        .refused("soils[1].polygon", "weak seam", "at least 0.02 thick");
    assertThat(
            check(
                    seam(properties, "[[2, -1], [4, -2], [45, -2], [45, -2.005], [2, -2.005]]"),
                    "model={kind: bishop}")
                .succeeded()
                .err())
        .contains("it is a weak seam");
  }

  @Test
  void aGmshMeshNeedsNoTops() {
    Path study = Path.of("../examples/published/acads-1c.yaml");
    String mesh = "model.mesh=../meshes/three-layers.msh";
    assertThat(Cli.check(study, mesh, "soils.1.top=null", "soils.2.top=null").factorOfSafety())
        .isEqualTo(Cli.check(study, mesh).factorOfSafety());
    Cli.check(study, "soils.1.top=null").refused("needs either a top or a polygon");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bounds", "viscoplastic"})
  void aCappedFactorIsNoNumber(String solver) {
    Cli text =
        Cli.of(
            "check",
            Cli.save(folder, CLAY),
            "--set",
            "soils.0.cohesion=24000",
            "--set",
            "model.solver=" + solver);
    assertThat(text.succeeded().out()).contains("above 1000 at mean values");
    assertThat(text.err()).contains("Check the units");
    assertThat(check("soils.0.cohesion=24000").json().at("/bracket/1").isNull()).isTrue();
  }

  @Test
  void aKeyThatResemblesNoneGetsNoHint() {
    check("soils.0.plasticity=1").refused("unknown key. The choices are");
  }
}
