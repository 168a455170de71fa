package org.scarp.driver.dike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.driver.Cli;
import org.scarp.ground.Property;
import org.scarp.ground.Uplift;
import org.scarp.model.section.SectionSetup;

/** Stresses and strengths in one vertical, against arithmetic. */
class StressesTest {
  private static final String DIKE =
      """
      section: {ground: [[0, 5], [12, 5], [27, 0], [60, 0]], base: -12}
      soils:
        - {name: dike, unit_weight: 18, saturated_unit_weight: 20, cohesion: 3, friction_angle: 28}
        - name: clay
          top: [[0, 0], [60, 0]]
          unit_weight: 15
          shansep: {ratio: 0.3, exponent: 0.8, pop: 20}
          above_water: {cohesion: 2, friction_angle: 45}
        - {name: sand, top: [[0, -4], [60, -4]], unit_weight: 20, friction_angle: 30}
      water:
        unit_weight: 10
        line: [[12, 3], [27, -1]]
        heads: [{along: [[0, -4]], head: [[0, 1]]}]
        daily: {line: [[0, -2]]}
      loads: [{from: 4, to: 8, pressure: 50, consolidation: {clay: 0.2}}]
      model: {kind: bishop, circle: {centre: [20, 12], radius: 15}}
      """;

  @TempDir Path folder;

  private SectionSetup setUp(String... overrides) {
    return Dike.of(folder, DIKE).setUp(overrides);
  }

  @ParameterizedTest
  @CsvSource({
    // In the polder: above the water line, halfway from it to the aquifer, and in the aquifer.
    "40, -0.5, 7.5",
    "40, -2.5, 12.5",
    "40, -6, 30",
    // Under the crest the head falls with depth. Under the load, the clay's grains bear a fifth.
    "2, -0.5, 78.5",
    "6, -0.5, 88.5",
    "6, 4, 68",
    "6, -6, 176"
  })
  void theEffectiveStress(double x, double y, double expected) {
    assertThat(Dike.specimen(setUp(), x, y).effectiveStress()).isCloseTo(expected, within(1e-9));
  }

  @Test
  void highWaterLeavesTheYieldStressOfTheDailyState() {
    double daily = 15 * 2.5 - 10 * 0.5;
    assertThat(Dike.specimen(setUp(), 40, -2.5).strength(0).cohesion())
        .isCloseTo(0.3 * 12.5 * Math.pow((daily + 20) / 12.5, 0.8), within(1e-9));
    assertThat(
            Dike.specimen(setUp("soils.clay.shansep={ratio: 0.3, exponent: 0.8, ocr: 2}"), 40, -2.5)
                .strength(0)
                .cohesion())
        .isCloseTo(0.3 * 12.5 * Math.pow(2 * daily / 12.5, 0.8), within(1e-9));
    assertThat(
            Dike.specimen(setUp("soils.clay.shansep.pop_at_bottom=4"), 40, -2.5)
                .strength(0)
                .cohesion())
        .isCloseTo(0.3 * 12.5 * Math.pow((daily + 10) / 12.5, 0.8), within(1e-9));
  }

  @Test
  void aLoadBeyondTheYieldStressLeavesTheSoilNormallyConsolidated() {
    assertThat(Dike.specimen(setUp("loads.0.consolidation=null"), 6, -0.5).strength(0).cohesion())
        .isCloseTo(0.3 * 128.5, within(1e-9));
  }

  @Test
  void aPreloadIsRemembered() {
    SectionSetup setup =
        setUp("stages=[{name: daily}, {name: preload, loads: [{from: 35, to: 45, pressure: 60}]}]");
    assertThat(Dike.specimen(setup, 40, -2.5).strength(0).cohesion())
        .isCloseTo(0.3 * 12.5 * Math.pow((32.5 + 60) / 12.5, 0.8), within(1e-9));
  }

  @Test
  void anotherLawHoldsAboveTheWaterLine() {
    assertThat(Dike.specimen(setUp(), 40, -0.5).strength(10).shearAt(10))
        .isCloseTo(12, within(1e-9));
  }

  @Test
  void aHeadLiftsTheCoverAndMakesNoLake() {
    String high = "water.heads.0.head=[[0, 4]]";
    SectionSetup setup = setUp(high);
    assertThat(Dike.specimen(setup, 40, -3.9).effectiveStress()).isZero();
    assertThat(Dike.specimen(setup, 40, -3.9).strength(0).cohesion()).isZero();
    assertThat(Uplift.of(setup.section()).orElseThrow().factor())
        .isCloseTo(60 / 80.0, within(1e-4));
    assertThat(setup.warnings()).anyMatch(each -> each.contains("lifts the ground"));
    assertThat(setup.atMeans().value()).isLessThan(setUp().atMeans().value());
    assertThat(setUp().warnings()).noneMatch(each -> each.contains("lifts the ground"));
  }

  /** With all but exact readings, S is the strength over σ′·OCR^m of the daily state. */
  @Test
  void aMeasuredStrengthConditionsTheRatio() throws IOException {
    double strength = 0.36 * 32.5 * Math.pow(52.5 / 32.5, 0.8);
    Files.writeString(folder.resolve("vanes.csv"), "x,level,su\n40,-2.5," + strength + "\n");
    SectionSetup setup =
        setUp(
            "soils.clay.shansep.ratio={distribution: lognormal, mean: 0.3, cov: 0.2}",
            "measurements=[{file: vanes.csv, error: {cov: 0.001}}]");
    assertThat(Arrays.stream(setup.mean().soil().get(Property.SHANSEP_RATIO)).max().orElseThrow())
        .isCloseTo(0.36, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      soils.clay.cohesion=5 | soils[1].cohesion
      soils.clay.shansep.ocr=2 | soils[1].shansep
      soils.clay.shansep.exponent=1.2 | soils[1].shansep.exponent
      soils.clay.shansep.ratio={variable: S} | soils[1].shansep.ratio.variable
      soils.sand.su_table=[[0, 5], [10, 4]] | soils[2]
      loads.0.consolidation={peat: 0} | loads[0].consolidation.peat
      loads.0.consolidation={clay: 10} | loads[0].consolidation.clay
      variables={S: {distribution: lognormal, mean: 0.3, sd: 0.05}} | variables.S
      model.kind=uplift-van | model.circle
      """)
  void aContradictionIsRefusedByItsKey(String override, String key) {
    Cli refusal = Dike.of(folder, DIKE).check(override);
    assertThat(refusal.status()).isEqualTo(2);
    assertThat(refusal.err()).contains(key).doesNotContain("Exception");
  }
}
