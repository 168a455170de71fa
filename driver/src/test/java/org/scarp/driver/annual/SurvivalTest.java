package org.scarp.driver.annual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.model.analysis.Findings;
import org.scarp.model.analysis.Insights;
import org.scarp.model.assess.Assessment;
import org.scarp.sampler.work.Runner;

/** Updating on a survived load, against quadrature. */
class SurvivalTest {
  static final Footing UNSURE = Footing.gumbel(18, 0.25);
  static final String HIGH_WATER = "survived={level: 7, loads: [{from: -10, to: 0, pressure: 20}]}";

  @Test
  void theAnswerMayBeFarSmallerThanEitherTerm() {
    double before = UNSURE.annual(0);
    double survived = UNSURE.failsUnder(7, 20);
    double after = UNSURE.annual(survived);
    assertThat(after).isBetween(1e-9, 1e-4 * before);

    Findings found = UNSURE.run(HIGH_WATER);
    Footing.assertAgrees(found.estimate().probability(), after);
    assertThat(found.estimate().probability().cov()).isLessThan(0.06);
    Insights.Survived update = found.insights().survived().orElseThrow();
    Footing.assertAgrees(update.before(), before);
    Footing.assertAgrees(update.survival(), 1 - survived);
    assertThat(found.insights().fragility())
        .filteredOn(each -> each.share() > 0.05)
        .hasSizeGreaterThan(2)
        .allSatisfy(
            each ->
                Footing.assertAgrees(each.probability(), UNSURE.fragility(each.level(), survived)));
    // Ground that stood is known, so what is left is the water.
    assertThat(found.insights().influence().orElseThrow().shares().get(0).name())
        .isEqualTo("water.level");
  }

  @ParameterizedTest
  @ValueSource(strings = {"guided", "subset"})
  void theLoadsOfThatDayAreDrawnAnew(String method) {
    String day =
        "survived={level: 4, loads: [{from: -10, to: 0, pressure: {distribution: normal, mean: 20, sd: 3}}]}";
    double both =
        Footing.mean(
            then ->
                Footing.mean(
                    now ->
                        Math.max(
                            0,
                            UNSURE.failsUnder(3, Footing.loadAt(now))
                                - UNSURE.failsUnder(4, Footing.loadAt(then)))));
    Footing.assertAgrees(
        UNSURE.run(day, "water.level=3", "analysis.method=" + method).estimate().probability(),
        both / (1 - UNSURE.fragility(4, 0)));
  }

  @Test
  void aLoadThatIsSurelySurvivedChangesNothing() {
    Findings found = AnnualTest.RARE.run("survived.level=1");
    Footing.assertAgrees(found.estimate().probability(), AnnualTest.RARE.annual(0));
    assertThat(found.estimate().warnings()).isEmpty();
    assertThat(found.estimate().probability().value())
        .isCloseTo(
            found.insights().survived().orElseThrow().before().value(), withinPercentage(15));
  }

  @ParameterizedTest
  @ValueSource(doubles = {25, 400})
  void oneThatCouldHardlyBeSurvivedIsNotTrusted(double level) {
    Findings found = UNSURE.run("survived.level=" + level, "analysis.max_calls=10000");
    assertThat(found.estimate().warnings())
        .anyMatch(each -> each.contains("could hardly have survived"));
    assertThat(found.estimate().probability().upperEnd()).isGreaterThan(0.9 * UNSURE.annual(0));
  }

  /**
   * Prandtl's bearing capacity is (2 + π)c, which a coarse mesh overstates. Both days must be
   * corrected for that.
   */
  @Tag("slow")
  @Test
  void aRefinedStudyUpdatesTheSlopeItself() {
    Footing prandtl = Footing.gumbel(18 * (2 + Math.PI) / Footing.BEARING, 0.25);
    double survived = prandtl.failsUnder(4.5, 20);
    Findings found =
        Assessment.of(
            UNSURE.study(
                "model={element_size: 1}",
                "analysis={method: guided, refine: true, target_cov: 0.1}",
                "survived={level: 4.5, loads: [{from: -10, to: 0, pressure: 20}]}"),
            Runner::onAllCores);
    assertThat(found.refined()).isPresent();
    Footing.assertAgrees(found.insights().survived().orElseThrow().before(), prandtl.annual(0));
    Footing.assertAgrees(found.estimate().probability(), prandtl.annual(survived));
  }
}
