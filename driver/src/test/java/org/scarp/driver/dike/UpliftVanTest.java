package org.scarp.driver.dike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.lem.slice.SlipSurface;
import org.scarp.model.slices.SliceSetup;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.work.Proposal;
import org.scarp.sampler.work.Stage;

class UpliftVanTest {
  private static final String DIKE =
      """
      section: {ground: [[0, 5], [12, 5], [27, 0], [55, 0]], base: -10, side: right}
      soils:
        - {name: dike, unit_weight: 19, cohesion: 2, friction_angle: 27}
        - {name: clay, top: [[0, -0.5], [55, -0.5]], unit_weight: 16, cohesion: 18}
        - {name: sand, top: [[0, -4], [55, -4]], unit_weight: 20, friction_angle: 28}
      water: {line: [[0, 3], [27, -0.5]]}
      model: {kind: uplift-van, least_depth: 1.5, search: {trials: 500, refinements: 4}}
      """;

  @TempDir Path folder;

  private static String arcs(double leftX, double leftY, double rightX, double rightY, double bar) {
    return String.format(
        Locale.ROOT,
        "model={kind: uplift-van, slices: 200, arcs: {left_centre: [%s, %s], right_centre: [%s, %s], bar_level: %s}}",
        leftX,
        leftY,
        rightX,
        rightY,
        bar);
  }

  /** The soil's own moments cancel. The forces on the bar's ends act at a third of its depth. */
  @Test
  void aLoadOnLevelClay() {
    String level =
        """
        section: {ground: [[0, 0], [40, 0]], base: -8}
        soils: [{unit_weight: 18, cohesion: 10}]
        loads: [{from: 6, to: 10, pressure: 100}]
        """;
    double lever = 5 - 4 / 3.0;
    double arc = 5 * Math.acos(1 / 5.0);
    assertThat(Dike.of(folder, level).factor(arcs(10, 1, 16, 1, -4)))
        .isCloseTo(
            (2 * 10 * arc * 5 / lever + 10 * 6) / (100 * 4 * 2 / lever), withinPercentage(0.1));
  }

  @Test
  void withoutABarItIsBishopsMethod() {
    Dike dike = Dike.of(folder, DIKE);
    assertThat(dike.factor(arcs(20, 10, 20, 10, -3)))
        .isCloseTo(
            dike.factor(
                "model={kind: bishop, slices: 200, steep_exit: capped, circle: {centre: [20, 10], radius: 13}}"),
            withinPercentage(0.05));
  }

  @Test
  void aSubmergedSlopeIsADryOneOfBuoyantWeight() {
    Dike dike = Dike.of(folder, DIKE);
    String surface = arcs(18, 10, 30, 2, -3);
    assertThat(dike.factor(surface, "water={unit_weight: 10, line: [[0, 30]]}"))
        .isCloseTo(
            dike.factor(surface, "water=null", "soils.0.unit_weight=9", "soils.1.unit_weight=6"),
            withinPercentage(0.3));
  }

  @Test
  void aSteepExitIsCappedOnlyWhereAsked() {
    Dike dike = Dike.of(folder, DIKE);
    String steep =
        "model={kind: spencer, polyline: [[8, 5], [11, 0.5], [16, -3], [21, -3.95], [38, -3.95], [40, -3.4], [41.4, -2], [41.9, -0.6], [42, 0]]}";
    dike.check(steep).refused("steep_exit");
    assertThat(dike.check(steep, "model.steep_exit=capped").succeeded().out())
        .contains("Factor of safety");
  }

  @Test
  void theSearchBeatsEveryCircleAndKeepsItsLimits() {
    Dike dike = Dike.of(folder, DIKE);
    double free = dike.factor();
    assertThat(free)
        .isLessThan(
            1.003 * dike.factor("model={kind: bishop, steep_exit: capped, least_depth: 1.5}"));

    SliceSetup zoned =
        (SliceSetup) dike.setUp("model.search.entry=[2, 5]", "model.search.exit=[40, 45]");
    assertThat(zoned.critical().surface().left().x()).isBetween(2.0, 5.0);
    assertThat(zoned.critical().surface().right().x()).isBetween(40.0, 45.0);
    assertThat(zoned.atMeans().value()).isGreaterThan(free);

    SliceSetup walled = (SliceSetup) dike.setUp("model.search.forbidden=[[[20, 3], [20, -10]]]");
    SlipSurface beside = walled.critical().surface();
    assertThat(20.0).matches(wall -> wall <= beside.left().x() || wall >= beside.right().x());
    assertThat(walled.atMeans().value()).isGreaterThan(free);
  }

  /** In realizations twice as wild as the study's. The manual quotes the figures that it prints. */
  @Tag("slow")
  @Test
  void aWarmSearchFindsWhatAFreshOneDoes() {
    LimitState warm = Dike.EXAMPLE.model();
    LimitState fresh = Dike.EXAMPLE.model("model.search.warm_start=false");
    DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
    for (double[] point :
        new Proposal.Prior().draw(new Stage(1, 0, Stage.Phase.MAIN, 0), 0, 60, warm.dimension())) {
      double[] wide = Arrays.stream(point).map(score -> 2 * score).toArray();
      ratios.accept(Dike.at(warm, wide).bracket().value() / Dike.at(fresh, wide).bracket().value());
    }
    System.out.println("A warm search over a fresh one: " + ratios);
    assertThat(ratios.getAverage()).isLessThan(1.01);
  }
}
