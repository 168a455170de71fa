package org.scarp.driver.slices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.model.analysis.Findings;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.system.Pnet;
import org.scarp.sampler.system.Scenario;

/** The recomputed probabilities of the papers that the examples come from. */
class PapersTest {
  @ParameterizedTest
  @CsvSource({
    "0.2, 1, 5.0e-3",
    "0.3, 1, 4.6e-2",
    "0.4, 1, 0.110",
    "0.2, 0, 2.8e-4",
    "0.3, 0, 1.16e-2",
    "0.4, 0, 4.7e-2"
  })
  void karsLayeredField(double cov, int coefficient, double reference) {
    Findings found =
        Examples.run(
            "layered-field",
            "soils.clay.cohesion.cov=" + cov,
            "soils.clay.friction_angle.cov=" + cov / 2,
            "soils.clay.cross_correlation[0].coefficient=" + coefficient);
    Examples.assertAgrees(found.estimate().probability(), reference, 0.02);
  }

  @Test
  @Tag("slow")
  void neagoeAndPopasSurrogate() {
    assertThat(Examples.factor("surrogate")).isCloseTo(1.499, withinPercentage(0.5));
    Estimate estimate = Examples.run("surrogate").estimate();
    Examples.assertAgrees(estimate.probability(), 1.47e-3, 0.01);
    assertThat(estimate.diagnostics())
        .containsKeys("validation_within_0.01", "tail_relative_error");
    assertThat(estimate.warnings()).isEmpty();
  }

  @Test
  @Tag("slow")
  void theWedgesFourModes() {
    Findings found = Examples.run("rock-wedge", "analysis.repeats=40");
    Examples.assertAgrees(found.estimate().probability(), 8.54e-2, 0.005);
    double[] references = {1.77e-2, 6.76e-2, 3.45e-10, 6.60e-6};
    for (Scenario mode : found.scenarios()) {
      Examples.assertAgrees(mode.probability(), references[mode.index()], 0.01);
    }
  }

  @Test
  void theWedgeWithTenVariables() {
    assertThat(Examples.factor("rock-wedge")).isCloseTo(1.501, within(0.001));
    assertThat(Examples.setup("rock-wedge").dimension()).isEqualTo(7);
    List<String> overrides = new ArrayList<>(List.of("analysis.least_share=0.01"));
    Map.of(
            "cohesion_ratio",
            "0.1, sd: 0.02",
            "friction_coefficient",
            "0.7, sd: 0.15",
            "water_pressure",
            "0.5, sd: 0.12")
        .forEach(
            (key, moments) -> {
              overrides.add("wedge." + key + "=null");
              for (int joint = 0; joint < 2; joint++) {
                overrides.add(
                    "wedge.joints["
                        + joint
                        + "]."
                        + key
                        + "={distribution: normal, mean: "
                        + moments
                        + "}");
              }
            });
    String[] ten = overrides.toArray(String[]::new);
    assertThat(Examples.setup("rock-wedge", ten).dimension()).isEqualTo(10);
    Examples.assertAgrees(
        Examples.run("rock-wedge", ten).scenarios().get(0).probability(), 4.1e-3, 0.02);
  }

  @Test
  void aStatedTreeOfComponentsIsTheModeThatItSpellsOut() {
    String analysis = "analysis={method: generalized}";
    Findings spelt =
        Examples.run(
            "rock-wedge",
            analysis,
            "fault_tree={and: [slides-on-both, {not: leaves-plane-1}, {not: leaves-plane-2}, meets-upper-slope, meets-face]}");
    Findings named = Examples.run("rock-wedge", analysis, "fault_tree=both-planes");
    assertThat(spelt.estimate().probability()).isEqualTo(named.estimate().probability());
    Examples.assertAgrees(spelt.estimate().probability(), 1.77e-2, 0.01);
  }

  /** On the same draws, P(A or B) + P(A and B) = P(A) + P(B) exactly. */
  @Test
  void gatesOverGivenSurfacesAddUp() {
    ToDoubleFunction<String> probability =
        tree ->
            Examples.run(
                    "two-clays",
                    "model.surfaces=[{name: Shallow, circle: {centre: [45, 38], radius: 27.9}}, {name: Deep, circle: {centre: [46, 41], radius: 40.9}}]",
                    "analysis={method: monte-carlo, samples: 2000, target: 1.8}",
                    "fault_tree=" + tree)
                .estimate()
                .probability()
                .value();
    double both = probability.applyAsDouble("{and: [Shallow, Deep]}");
    double deep = probability.applyAsDouble("Deep");
    assertThat(both).isPositive().isLessThan(deep);
    assertThat(both + probability.applyAsDouble("{or: [Shallow, Deep]}"))
        .isCloseTo(deep + probability.applyAsDouble("Shallow"), within(1e-12));
  }

  /** The second event's reference is a range, from 1.6e-3 to 1.9e-3. */
  @Test
  @Tag("slow")
  void theTwoClaysAndTheirRepresentativeEvents() {
    Findings found = Examples.run("two-clays", "analysis.repeats=25");
    assertThat(found.scenarios()).hasSizeBetween(5000, 7000);
    Examples.assertAgrees(found.estimate().probability(), 4.2e-3, 0.012);
    assertThat(found.representatives()).hasSize(2).allMatch(Pnet.Representative::key);
    Examples.assertAgrees(found.representatives().get(0).scenario().probability(), 2.6e-3, 0.02);
    Examples.assertAgrees(found.representatives().get(1).scenario().probability(), 1.75e-3, 0.05);
  }
}
