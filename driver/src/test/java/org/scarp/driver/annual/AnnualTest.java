package org.scarp.driver.annual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.model.analysis.Findings;
import org.scarp.model.analysis.Insights;
import org.scarp.model.assess.Assessment;
import org.scarp.model.study.Study;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.Question;
import org.scarp.sampler.Response;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Runner;
import org.scarp.studyfile.reader.StudyFile;

/** The annual probability and its fragility curve, against quadrature. */
class AnnualTest {
  /** About 1e-8 a year. */
  static final Footing RARE = Footing.gumbel(21, 0.12);

  static Stream<Footing> levels() {
    return Stream.of(
        RARE,
        new Footing(
            21,
            0.12,
            "{distribution: gev, location: 3, scale: 0.25, shape: 0.05}",
            passed -> 3 + 0.25 * (Math.pow(-Math.log1p(-passed), -0.05) - 1) / 0.05),
        new Footing(
            20,
            0.12,
            "{distribution: gev, location: 3, scale: 0.4, shape: -0.2}",
            passed -> 3 + 0.4 * (Math.pow(-Math.log1p(-passed), 0.2) - 1) / -0.2),
        // Two levels of the Gumbel distribution above.
        new Footing(
            21,
            0.12,
            "{distribution: return-periods, table: [[10, 3.56259], [1000, 4.72681]]}",
            RARE.level()));
  }

  @ParameterizedTest
  @MethodSource("levels")
  void oneRunGivesTheProbabilityAndTheCurve(Footing footing) {
    Findings found = footing.run();
    double annual = footing.annual(0);
    Footing.assertAgrees(found.estimate().probability(), annual);

    List<Insights.AtLevel> curve = found.insights().fragility();
    assertThat(curve)
        .hasSizeBetween(7, 16)
        .allSatisfy(
            each -> Footing.assertAgrees(each.probability(), footing.fragility(each.level(), 0)));
    double from = curve.get(0).level();
    double to = curve.get(curve.size() - 1).level();
    double within =
        Footing.mean(
            z ->
                footing.levelAt(z) >= from && footing.levelAt(z) <= to
                    ? footing.fragility(footing.levelAt(z), 0)
                    : 0);
    assertThat(within / annual).isGreaterThan(0.95);
    assertThat(curve)
        .filteredOn(each -> each.share() > 0.08)
        .allMatch(each -> each.probability().cov() <= 0.2);
  }

  @ParameterizedTest
  @CsvSource({"'{method: subset, chains: 300}', 20", "'{method: monte-carlo, samples: 20000}', 12"})
  void otherMethodsGiveThemToo(String analysis, double strength) {
    Footing footing = Footing.gumbel(strength, 0.12);
    Findings found = footing.run("analysis=" + analysis);
    Footing.assertAgrees(found.estimate().probability(), footing.annual(0));
    assertThat(found.insights().fragility())
        .isNotEmpty()
        .allSatisfy(
            each -> Footing.assertAgrees(each.probability(), footing.fragility(each.level(), 0)));
  }

  /** One clay fails under its load at any level, and the other only at a rare high water. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theCurveFollowsAChangeOfMode(int seed) {
    Footing flooded = Footing.gumbel(14, 0.03);
    double dry = Footing.gumbel(18, 0.2).failsUnder(0, 45);
    Findings found =
        flooded.run(
            "analysis.seed=" + seed,
            "section.ground=[[-10, 0], [30, 0]]",
            "soils=[{name: left, unit_weight: 18, cohesion: {distribution: lognormal, mean: 14, cov: 0.03}}, {name: right, polygon: [[10, -4], [30, -4], [30, 0], [10, 0]], unit_weight: 18, cohesion: {distribution: lognormal, mean: 18, cov: 0.2}}]",
            "loads=[{from: -5, to: 0, pressure: 20}, {from: 15, to: 20, pressure: 45}]",
            "model={kind: bishop, slices: 60, surfaces: [{circle: {centre: [0, 3], radius: 5}}, {circle: {centre: [20, 3], radius: 5}}]}");
    DoubleUnaryOperator exact = level -> dry + (1 - dry) * flooded.failsUnder(level, 20);
    Footing.assertAgrees(
        found.estimate().probability(), Footing.mean(z -> exact.applyAsDouble(flooded.levelAt(z))));
    assertThat(found.insights().fragility())
        .allSatisfy(
            each -> Footing.assertAgrees(each.probability(), exact.applyAsDouble(each.level())));
    assertThat(found.insights().fragility().get(0).level()).isLessThan(3.1);
    assertThat(found.insights().fragility()).last().matches(each -> each.level() > 6);
  }

  @Test
  void withTheLevelAloneTheCurveIsAStep() {
    Findings found = RARE.run("soils.0.cohesion=14", "loads.0.pressure=20");
    double critical = (14 * Footing.BEARING - 20) / 10;
    Footing.assertAgrees(
        found.estimate().probability(), -Math.expm1(-Math.exp(-(critical - 3) / 0.25)));
    assertThat(found.insights().fragility())
        .isNotEmpty()
        .allMatch(each -> each.probability().value() == (each.level() > critical ? 1 : 0));
    assertThat(found.estimate().warnings()).isEmpty();
  }

  @Test
  void aFixedLevelHasNoCurve() {
    Findings found = RARE.run("water.level=5");
    Footing.assertAgrees(found.estimate().probability(), RARE.fragility(5, 0));
    assertThat(found.insights().fragility()).isEmpty();
  }

  @Test
  void twoLoadsMayShareADraw() {
    Findings found =
        RARE.run(
            "water.level=5",
            "variables.Q={distribution: normal, mean: 10, sd: 1.5}",
            "loads=[{from: -10, to: 0, pressure: {variable: Q}}, {from: -9, to: 0, pressure: {variable: Q}}]");
    Footing.assertAgrees(found.estimate().probability(), RARE.fragility(5, 0));
  }

  /**
   * The force acts at the centroid of the segment, which has the first moment 2/3 of the half chord
   * cubed.
   */
  @Test
  void theSeismicForceMayBeRandom() {
    Findings found =
        RARE.run(
            "water.level=3",
            "loads.0.pressure=20",
            "section.side=null",
            "seismic.horizontal={distribution: lognormal, mean: 0.15, cov: 0.4}");
    double deviation = Math.sqrt(Math.log1p(0.16));
    double exact =
        Footing.mean(
            z ->
                RARE.failsUnder(
                    3,
                    20
                        + 0.15
                            * Math.exp(deviation * z - deviation * deviation / 2)
                            * 18
                            * (2.0 / 3 * 64)
                            / 8));
    Footing.assertAgrees(found.estimate().probability(), exact);
  }

  @Test
  void extrapolatedWaterIsNamed() {
    Study study =
        RARE.study("water.at_levels.1={level: 2, line: [[-10, 2], [0, 2], [0, -1], [10, -1]]}");
    Estimate found = Assessment.of(study, Runner::inProcess).estimate();
    Footing.assertAgrees(found.probability(), RARE.annual(0));
    assertThat(study.setUp().warningsAbout(found)).anyMatch(each -> each.contains("extrapolated"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{kind: spencer, circle: {centre: [36, 10], radius: 13.5}}",
        "{element_size: 1.3, tolerance: 0.001}"
      })
  void gradientsByWaterAndLoadsAgreeWithFiniteDifferences(String model) {
    LimitState state =
        StudyFile.read(
                "../examples/annual-dike.yaml",
                List.of(
                    "model=" + model,
                    "soils.clay.shansep.ratio=0.3",
                    "seismic.horizontal={distribution: lognormal, mean: 0.02, cov: 0.3}"))
            .setUp()
            .model()
            .limitState();
    Question value =
        new Question(List.of(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 1e-4, true);
    double[] point = {0, 0, 2, 1, 1};
    double[] gradient = state.evaluate(List.of(point), value).get(0).gradient();
    for (int variable = 2; variable < point.length; variable++) {
      List<? extends Response> moved =
          state.evaluate(
              List.of(
                  Vectors.with(point, variable, point[variable] + 0.4),
                  Vectors.with(point, variable, point[variable] - 0.4)),
              value);
      assertThat(gradient[variable])
          .as("variable %d", variable)
          .isCloseTo(
              (moved.get(0).bracket().value() - moved.get(1).bracket().value()) / 0.8,
              withinPercentage(3));
    }
  }
}
