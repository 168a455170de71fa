package org.scarp.driver.dike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.driver.Cli;

class ImportTest {
  /** What {@link OwnStix} holds, as a person would type it. */
  private static final String TYPED =
      """
      section: {ground: [[0, 5], [12, 5], [27, 0], [34, 0], [36, -1], [38, 0], [50, 0]], base: -8}
      soils:
        - {unit_weight: 18, saturated_unit_weight: 20, cohesion: 3, friction_angle: 30, dilation_angle: 0}
        - {name: clay, top: [[0, 0], [50, 0]], unit_weight: 16, shansep: {ratio: 0.28, exponent: 0.9, pop: 20}}
        - {top: [[0, -4], [50, -4]], unit_weight: 20, friction_angle: 32, dilation_angle: 32}
      water: {line: [[0, 3], [27, -1]], heads: [{along: [[0, -4]], head: [[0, 1]]}], daily: {line: [[0, -1]]}}
      stages: [{ground: [[0, 5], [12, 5], [27, 0], [50, 0]]}]
      loads: [{from: 8, to: 10.5, pressure: 13, consolidation: {clay: 0.1}}]
      model: {kind: uplift-van, flow: davis, arcs: {left_centre: [20, 12], right_centre: [32, 2], bar_level: -3.5}}
      """;

  @TempDir Path folder;

  private Cli imported(OwnStix file, String... flags) throws IOException {
    return Cli.of(
        Stream.concat(Stream.of("import", file.save(folder)), Stream.of(flags)).toArray());
  }

  private Dike study(OwnStix file, String... flags) throws IOException {
    return Dike.of(folder, imported(file, flags).succeeded().out());
  }

  private void assertTyped(Dike imported, String... overrides) {
    assertThat(imported.factor())
        .isCloseTo(Dike.of(folder, TYPED).factor(overrides), withinPercentage(0.02));
  }

  @Test
  void bothVersionsGiveTheStudyThatOneWouldType() throws IOException {
    assertTyped(study(new OwnStix()));
    assertTyped(study(new OwnStix().inVersionOne(), "--calculation=1"));
    assertTyped(new Dike(new OwnStix().save(folder)));
    assertThat(imported(new OwnStix()).out()).doesNotContain("factor:", "caveats");
  }

  /** The yield stress is given at a point where the daily effective stress is 32 − 9.81. */
  @Test
  void aStateIsAnOcrOrAYieldStress() throws IOException {
    String type = "/StatePoints/0/Stress/StateType";
    assertTyped(
        study(new OwnStix().with("states/states", type, "'Ocr'")),
        "soils.clay.shansep.pop=null",
        "soils.clay.shansep.ocr=1.5");
    assertTyped(
        study(new OwnStix().with("states/states", type, "'YieldStress'")),
        "soils.clay.shansep.pop=27.81");
  }

  /** The quantiles are those that D-Stability's tutorial stores for these moments. */
  @Test
  void theTypeOfCalculationChoosesTheValues() throws IOException {
    assertTyped(
        study(new OwnStix().withSetting("/CalculationType", "'Design'")),
        "soils.clay.shansep={ratio: 0.22537, exponent: 0.9094, pop: 20}");
    assertTyped(
        study(new OwnStix().withSetting("/CalculationType", "'Mean'")),
        "soils.clay.shansep={ratio: 0.3, exponent: 0.95, pop: 20}");

    OwnStix random = new OwnStix().withSetting("/CalculationType", "'Probabilistic'");
    assertThat(imported(random).out())
        .contains(
            "factor: {distribution: lognormal, mean: 1.05, sd: 0.033}", "same_draw_as: clay_S");
    assertThat(study(random).model().dimension()).isEqualTo(2);
  }

  @Test
  void aSearchKeepsItsLimits() throws IOException {
    assertThat(
            imported(new OwnStix().withSetting("/AnalysisType", "'UpliftVanParticleSwarm'"))
                .succeeded()
                .out())
        .contains("least_depth: 2", "least_length: 5", "entry: [4, 12]");
  }

  @Test
  void aStoredSurfaceHasItsOwnMethodAndTheMismatchIsNamed() throws IOException {
    OwnStix file =
        new OwnStix()
            .with("scenarios/scenario", "/Calculations/0/ResultId", "'40'")
            .with("results/bishop/result", "/Id", "'40'")
            .with(
                "results/bishop/result", "/Circle", "{'Center': {'X': 20, 'Z': 10}, 'Radius': 13}");
    assertThat(imported(file, "--stored-surface").err()).contains("settings ask for UpliftVan");
    assertTyped(
        study(file, "--stored-surface"),
        "model={kind: bishop, flow: davis, steep_exit: capped, circle: {centre: [20, 10], radius: 13}}");
    imported(new OwnStix(), "--stored-surface").refused("no stored result");
  }

  @Test
  void whatIsLeftOutIsRepeatedByEveryResult() throws IOException {
    OwnStix spread = new OwnStix().with("loads/loads_1", "/UniformLoads/0/Spread", "30");
    assertThat(imported(spread).succeeded().err()).contains("spreads at 30");
    assertThat(study(spread).check().succeeded().err()).contains("spreads at 30");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      loads/loads_1 | /Trees | [{}] | no trees
      loads/loads_1 | /LineLoads | [{}] | no line loads
      loads/loads_1 | /LayerLoads | [{'Consolidations': [{'Degree': 50}]}] | weight of a new layer
      loads/loads_1 | /Earthquake | {'IsEnabled': true, 'VerticalFactor': 0.1} | only a horizontal factor
      scenarios/scenario | /Stages/1/WaterDefinitionType | 'WaterMesh' | WaterMesh
      scenarios/scenario | /Stages/1/WaternetId | '99' | Stages[1].WaternetId
      soils | /ContentVersion | '3' | no later one
      soils | /Soils/1/ShearStrengthModelTypeBelowPhreaticLevel | 'CamClay' | CamClay
      soils | /Soils/1/VolumetricWeightBelowPhreaticLevel | 'NaN' | Soils[1].VolumetricWeightBelowPhreaticLevel
      geometries/geometry | /Layers/1/Points/0/Z | -2 | no layer fills
      """)
  void whatCannotBeCarriedOverIsRefused(String document, String pointer, String json, String reason)
      throws IOException {
    imported(new OwnStix().with(document, pointer, json)).refused(document + ".json", reason);
  }

  @Test
  void aNameStaysText() throws IOException {
    assertTyped(
        study(
            new OwnStix()
                .with("soils", "/Soils/1/Name", "'a\\\"}\\nseismic: {horizontal: 1} # <b>'")));
  }

  @Test
  void otherFilesAreRefused() throws IOException {
    imported(new OwnStix(), "--calculation=3").refused("no calculation 3", "0 (Flood)");
    Cli.of("import", Files.writeString(folder.resolve("text.stix"), "name: a"))
        .refused("not a zip archive");

    Path large = folder.resolve("large.stix");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(large))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("soils.json"));
      for (int mebibyte = 0; mebibyte < 129; mebibyte++) {
        zip.write(new byte[1 << 20]);
      }
    }
    Cli.of("import", large).refused("128 MiB");
  }
}
