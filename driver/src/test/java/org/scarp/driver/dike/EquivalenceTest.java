package org.scarp.driver.dike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each feature of a dike, beside plain soils and water that make the same slope. Those are held to
 * published cases elsewhere.
 */
class EquivalenceTest {
  private static final String SLOPE =
      """
      section: {ground: [[0, 5], [10, 5], [20, 0], [32, 0]], base: -4}
      soils: [{name: a, unit_weight: 20, cohesion: 8, friction_angle: 25}]
      """;
  private static final String GROUND = "[[0, 5], [10, 5], [20, 0], [32, 0]]";
  private static final String WATER = "water={line: [[0, -1]]}";
  private static final String LOWER = "{name: b, top: [[0, -1], [32, -1]], ";
  private static final String ELEMENTS = "model={kind: fem, mesh: fitted, element_size: 1}";
  private static final String CIRCLE =
      "model={kind: bishop, element_size: 0.25, circle: {centre: [16, 9], radius: 12}}";
  private static final String ARCS =
      "model={kind: uplift-van, element_size: 0.25, arcs: {left_centre: [14, 9], right_centre: [20, 3], bar_level: -3}}";

  @TempDir Path folder;

  /** The two are sliced a little differently, and finite elements stop within 0.3%. */
  private void assertSame(String model, List<String> plain, String... feature) {
    Dike dike = Dike.of(folder, SLOPE);
    assertThat(
            dike.factor(Stream.concat(Stream.of(model), Stream.of(feature)).toArray(String[]::new)))
        .isCloseTo(
            dike.factor(Stream.concat(Stream.of(model), plain.stream()).toArray(String[]::new)),
            withinPercentage(0.5));
  }

  /** A head of a tenth of the soil's thickness above the ground gives u = 11·depth. */
  @ParameterizedTest
  @ValueSource(strings = {ELEMENTS, CIRCLE})
  void aHeadIsAPorePressureRatio(String model) {
    assertSame(
        model,
        List.of("soils.a.ru=0.55"),
        "water={unit_weight: 10, line: "
            + GROUND
            + ", heads: [{along: [[0, -4]], head: [[0, 5.9], [10, 5.9], [20, 0.4], [32, 0.4]]}]}");
  }

  @ParameterizedTest
  @ValueSource(strings = {ELEMENTS, CIRCLE, ARCS})
  void theWaterLinePartsTwoSoils(String model) {
    String soil =
        "unit_weight: 15, saturated_unit_weight: 21, cohesion: 20, above_water: {cohesion: 5, friction_angle: 30}}";
    assertSame(
        model,
        List.of(
            WATER,
            "soils=[{name: a, unit_weight: 15, cohesion: 5, friction_angle: 30}, "
                + LOWER
                + "unit_weight: 21, cohesion: 20}]"),
        WATER,
        "soils=[{name: a, " + soil + ", " + LOWER + soil + "]");
  }

  /** With m = 1, su = S·(γ·depth + POP). */
  @ParameterizedTest
  @ValueSource(strings = {ELEMENTS, CIRCLE, ARCS})
  void shansepAndAnSuTableAreATrend(String model) {
    List<String> trend =
        List.of("soils=[{unit_weight: 20, cohesion: {mean: 12, trend: {per_depth: 6}}}]");
    assertSame(
        model, trend, "soils=[{unit_weight: 20, shansep: {ratio: 0.3, exponent: 1, pop: 40}}]");
    assertSame(
        model, trend, "soils=[{unit_weight: 20, su_table: [[0, 6], [400, 66]], table_factor: 2}]");
  }

  @ParameterizedTest
  @ValueSource(strings = {ELEMENTS, CIRCLE, ARCS})
  void aStraightTauTableIsMohrCoulomb(String model) {
    assertSame(model, List.of(), "soils=[{unit_weight: 20, tau_table: [[0, 8], [1000, 474.308]]}]");
  }

  @Test
  void aSlidingBlockUnderALoadThatIsHalfConsolidated() {
    double factor =
        Dike.of(folder, SLOPE)
            .factor(
                "model={kind: spencer, polyline: [[5, 5], [20, 0]]}",
                "water={unit_weight: 10, line: " + GROUND + "}",
                "loads=[{from: 6, to: 9, pressure: 30, consolidation: {a: 0.5}}]");
    double length = Math.hypot(15, 5);
    double weight = 20 * 12.5 + 90;
    double uplift = (10 * 12.5 + 45) * length / 15;
    assertThat(factor)
        .isCloseTo(
            (8 * length + (weight * 15 / length - uplift) * Math.tan(Math.toRadians(25)))
                / (weight * 5 / length),
            withinPercentage(0.01));
  }

  @Test
  void aLoadThatTheWaterBearsGivesFiniteElementsNoStrength() {
    String water = "water={unit_weight: 10, line: [[0, 5]]}";
    String load = "loads=[{from: 0, to: 10, pressure: 10";
    assertSame(
        ELEMENTS,
        List.of(
            water,
            load + "}]",
            "soils=[{unit_weight: 20, cohesion: {mean: 9, trend: {per_depth: 3}}}]"),
        water,
        load + ", consolidation: {a: 0}}]",
        "soils=[{name: a, unit_weight: 20, su_table: [[0, 9], [200, 69]]}]");
  }
}
