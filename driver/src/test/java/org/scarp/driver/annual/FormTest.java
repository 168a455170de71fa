package org.scarp.driver.annual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.driver.PublicData;
import org.scarp.model.analysis.Findings;
import org.scarp.model.analysis.Insights;
import org.scarp.model.assess.Assessment;
import org.scarp.model.site.Edition;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Runner;
import org.scarp.studyfile.reader.StudyFile;
import org.scarp.studyfile.stix.StixFile;

class FormTest {
  private static final List<String> NAMES =
      List.of("soils.clay.cohesion", "water.level", "loads[0].pressure");

  private static double figure(List<Insights.Named> all, String name) {
    return all.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow().figure();
  }

  @ParameterizedTest
  @ValueSource(strings = {"form", "guided", "subset"})
  void influencesAreThoseOfTheNearestFailure(String method) {
    Footing footing = AnnualTest.RARE;
    double[] exact = footing.designPoint();
    double index = Vectors.length(exact);
    Findings found = footing.run("analysis.method=" + method);
    Insights.Influence influence = found.insights().influence().orElseThrow();
    assertThat(influence.index()).isCloseTo(index, within(0.01));
    for (int i = 0; i < exact.length; i++) {
      assertThat(figure(influence.shares(), NAMES.get(i)))
          .isCloseTo(exact[i] * exact[i] / (index * index), within(0.01));
    }
    assertThat(influence.shares().stream().mapToDouble(Insights.Named::figure).sum())
        .isCloseTo(1, within(1e-12));
    assertThat(figure(influence.values(), "water.level"))
        .isCloseTo(footing.levelAt(exact[1]), within(0.05));
    assertThat(figure(influence.values(), NAMES.get(2)))
        .isCloseTo(Footing.loadAt(exact[2]), within(0.1));
  }

  @Test
  void oneModeGetsNoWarning() {
    Estimate found = AnnualTest.RARE.run("analysis.method=form").estimate();
    assertThat(found.probability().reliabilityIndex())
        .isCloseTo(Vectors.length(AnnualTest.RARE.designPoint()), within(0.01));
    assertThat(found.probability().interval()).isNull();
    assertThat(found.warnings()).isEmpty();
  }

  /** Two loads, each with a circle and a soil of its own. */
  @Test
  void twoModesGetOneAndShareTheInfluence() {
    String clay = "unit_weight: 18, cohesion: {distribution: lognormal, mean: 18, cov: 0.15}";
    Findings found =
        AnnualTest.RARE.run(
            "analysis.method=form",
            "water=null",
            "section.ground=[[-10, 0], [30, 0]]",
            "soils=[{name: left, "
                + clay
                + "}, {name: right, polygon: [[10, -4], [30, -4], [30, 0], [10, 0]], "
                + clay
                + "}]",
            "loads=[{from: -5, to: 0, pressure: 60}, {from: 15, to: 20, pressure: 60}]",
            "model={kind: bishop, surfaces: [{circle: {centre: [0, 3], radius: 5}}, {circle: {centre: [20, 3], radius: 5}}]}");
    assertThat(found.estimate().warnings()).anyMatch(each -> each.contains("several modes"));
    assertThat(found.insights().influence().orElseThrow().shares())
        .hasSize(2)
        .allSatisfy(each -> assertThat(each.figure()).isCloseTo(0.5, within(0.01)));
  }

  /** The indices and the α of the largest four variables are those that D-Stability stored. */
  @ParameterizedTest
  @CsvSource({
    "6.454, 0.03, 0.6993 0.6898 0.1713 0.0764",
    "2.156, 0.03, 0.7469 0.4998 0.3662 0.2115",
    "1.617, 0.15, 0.8282 0.4043 0.3448 0.1534",
    "3.370, 0.15, 0.8751 0.3235 0.3177 0.1500"
  })
  @Tag("slow")
  void theTutorialsResultsOnGivenSurfaces(double index, double tolerance, String alphas) {
    StixFile file = new StixFile(PublicData.file("data/stix/Tutorial_v2026_1.stix").toString());
    int number =
        IntStream.range(0, file.count())
            .filter(
                each ->
                    file.result(each)
                        .filter(result -> Math.abs(result.reliabilityIndex() - index) < 1e-3)
                        .isPresent())
            .findFirst()
            .orElseThrow();
    Findings found =
        Assessment.of(
            StudyFile.imported(
                    file.study(number, StixFile.Surface.OF_SETTINGS),
                    "tutorial.stix",
                    List.of("analysis.method=form"),
                    Edition.LATEST)
                .study(),
            Runner::inProcess);
    double[] own =
        found.insights().influence().orElseThrow().shares().stream()
            .limit(4)
            .mapToDouble(each -> Math.sqrt(each.figure()))
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "| %.3f | %.3f | %s | %s |%n",
        index,
        found.estimate().probability().reliabilityIndex(),
        alphas,
        Arrays.stream(own)
            .mapToObj(each -> String.format(Locale.ROOT, "%.4f", each))
            .collect(Collectors.joining(" ")));
    assertThat(found.estimate().probability().reliabilityIndex())
        .isCloseTo(index, within(tolerance));
    assertThat(own)
        .containsExactly(
            Arrays.stream(alphas.split(" ", -1)).mapToDouble(Double::parseDouble).toArray(),
            within(0.03));
  }
}
