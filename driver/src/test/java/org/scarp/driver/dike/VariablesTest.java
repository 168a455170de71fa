package org.scarp.driver.dike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.driver.Cli;
import org.scarp.ground.Property;
import org.scarp.model.realization.RandomSlope;
import org.scarp.model.realization.Realization;
import org.scarp.model.section.SectionSetup;
import org.scarp.model.study.Setup;
import org.scarp.model.study.Study;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.work.Proposal;
import org.scarp.sampler.work.Stage;
import org.scarp.studyfile.reader.StudyFile;

/** What may be random in a dike, and the gradients by it. */
class VariablesTest {
  private static final String EVERYTHING =
      """
      section: {ground: [[0, 5], [10, 5], [20, 0], [36, 0]], base: -6}
      variables:
        S: {distribution: lognormal, mean: 0.3, cov: 0.2}
      soils:
        - name: fill
          unit_weight: {distribution: normal, mean: 18, sd: 1}
          saturated_unit_weight: {distribution: normal, mean: 20, sd: 1}
          tau_table: [[0, 6], [30, 24], [300, 120]]
          table_factor: {distribution: lognormal, mean: 1, cov: 0.2}
          above_water:
            cohesion: {distribution: lognormal, mean: 8, cov: 0.2}
            friction_angle: {distribution: lognormal, mean: 30, cov: 0.1}
        - name: clay
          top: [[0, 0], [36, 0]]
          unit_weight: {distribution: normal, mean: 16, sd: 1}
          shansep:
            ratio: {variable: S}
            exponent: {distribution: lognormal, mean: 0.8, sd: 0.05}
            pop: {distribution: lognormal, mean: 25, cov: 0.2}
            pop_at_bottom: {distribution: lognormal, mean: 15, cov: 0.2}
        - name: peat
          top: [[0, -2], [36, -2]]
          unit_weight: 12
          shansep: {ratio: {variable: S}, exponent: 0.9, ocr: {distribution: lognormal, mean: 1.6, cov: 0.1}}
        - {name: sand, top: [[0, -4], [36, -4]], unit_weight: 20, su_table: [[0, 50], [100, 90]]}
      water:
        line: [[0, 3], [20, -0.5]]
        heads: [{along: [[0, -4]], head: [[0, 0.5]]}]
        daily: {line: [[0, -1]]}
      loads: [{from: 6, to: 9, pressure: 13, consolidation: {clay: 0.3}}]
      """;
  private static final String STRIPS =
      """
      section: {ground: [[0, 5], [12, 5], [27, 0], [45, 0]], base: -8}
      variables:
        su: {distribution: lognormal, mean: 27, cov: 0.17}
      soils:
        - {name: a, unit_weight: 17, cohesion: {variable: su}}
        - {name: b, unit_weight: 17, cohesion: {variable: su}, polygon: [[11, 6], [19, 6], [19, -8], [11, -8]]}
      model: {kind: bishop, circle: {centre: [19.5, 11], radius: 18}}
      """;
  private static final String FACTOR =
      "model.factor={distribution: lognormal, mean: 1.05, cov: 0.1}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{kind: bishop, circle: {centre: [16, 9], radius: 12.5}}",
        "{kind: bishop, steep_exit: capped, circle: {centre: [16, 5.5], radius: 9}}",
        "{kind: spencer, circle: {centre: [16, 9], radius: 12.5}}",
        "{kind: uplift-van, arcs: {left_centre: [14, 9], right_centre: [22, 1], bar_level: -3.5}}"
      })
  void theGradientOfSlicesIsThatOfDifferences(String model) {
    assertGradient(model, 0.001, 1e-5);
  }

  /** Their factor of safety is known only to 1e-4, so the step is longer. */
  @Tag("slow")
  @Test
  void theGradientOfFiniteElementsIsThatOfDifferences() {
    assertGradient("{kind: fem, element_size: 1.5, tolerance: 0.0001}", 0.3, 3e-3);
  }

  private void assertGradient(String model, double step, double tolerance) {
    LimitState state = Dike.of(folder, EVERYTHING).model("model=" + model, FACTOR);
    assertThat(state.dimension()).isEqualTo(12);
    double[] point = new Random(1).doubles(state.dimension(), -0.5, 0.5).toArray();
    double[] gradient = Dike.at(state, point).gradient();
    for (int i = 0; i < point.length; i++) {
      double[] up = point.clone();
      double[] down = point.clone();
      up[i] += step;
      down[i] -= step;
      double change = Dike.at(state, up).bracket().value() - Dike.at(state, down).bracket().value();
      assertThat(gradient[i])
          .as("variable %d", i)
          .isCloseTo(change / (2 * step), within(tolerance));
    }
  }

  /** F / d is lognormal, with the variances of the two logarithms added. */
  @Test
  void aSharedStrengthAndAModelFactorGiveTheClosedForm() {
    Study study =
        StudyFile.read(
                Cli.save(folder, STRIPS).toString(),
                List.of(FACTOR, "analysis={method: guided, target_cov: 0.03}"))
            .study();
    Setup setup = study.setUp();
    double strength = Math.log1p(0.17 * 0.17);
    double factor = Math.log1p(0.1 * 0.1);
    double index =
        (Math.log(setup.atMeans().value() / 1.05) - strength / 2 + factor / 2)
            / Math.sqrt(strength + factor);

    Probability found = study.analysis().run(setup.model().limitState()).estimate().probability();

    assertThat(setup.atMeans().value()).isEqualTo(Dike.of(folder, STRIPS).factor());
    assertThat(Math.log(found.value() / StandardNormal.cumulative(-index)))
        .isCloseTo(0, within(3.5 * found.cov()));
  }

  /** Independent fields would leave the two sides of the boundary unrelated. */
  @Test
  void aSharedFieldRunsAcrossTheBoundary() {
    SectionSetup setup =
        Dike.of(folder, STRIPS).setUp("variables.su.field={theta: 1e5}", "model.element_size=2");
    RandomSlope slope = setup.randomSlope();
    for (Realization each :
        slope.realize(
            new Proposal.Prior()
                .draw(new Stage(1, 0, Stage.Phase.MAIN, 0), 0, 20, slope.dimension()))) {
      DoubleSummaryStatistics drawn =
          Arrays.stream(each.inOwnCells().soil().get(Property.COHESION)).summaryStatistics();
      // Cells 45 apart differ by 0.17·√(4·45/θ) = 0.7% of the value, as a standard deviation.
      assertThat(drawn.getMax() / drawn.getMin()).isStrictlyBetween(1.0, 1.035);
    }
  }

  @Test
  void aModelFactorDividesWhatFiniteElementsFind() {
    String model = "model={kind: fem, element_size: 2}";
    String friction = "soils.a.friction_angle=20";
    Dike dike = Dike.of(folder, STRIPS);
    double plain = Dike.at(dike.model(model, friction), -1).bracket().value();
    assertThat(Dike.at(dike.model(model, friction, "model.factor=1.25"), -1).bracket().value())
        .isCloseTo(plain / 1.25, withinPercentage(0.3));
  }
}
