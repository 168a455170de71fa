package org.scarp.driver.dike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.model.section.SectionSetup;

/** A dike with a ditch far behind it, whose walls are a soil of their own. */
class LeastDepthTest {
  private static final String DIKE =
      """
      section:
        ground: [[0, 5], [8, 5], [20, 0], [32, 0], [32.5, -0.6], [33.5, -0.6], [34, 0], [38, 0]]
        base: -5
      soils:
        - {name: dike, unit_weight: 18, cohesion: 25}
        - name: wall
          polygon: [[31, 1], [35, 1], [35, -1], [31, -1]]
          unit_weight: 18
          cohesion: {distribution: lognormal, mean: 2, cov: 0.3}
      model: {kind: fem, element_size: 1}
      """;
  private static final String DEEP = "model.least_depth=1.5";

  @TempDir Path folder;

  @Test
  void theDitchIsNamedWithoutTheKeyAndPassedOverWithIt() {
    Dike dike = Dike.of(folder, DIKE);
    String weak = "soils.wall.cohesion=1";
    double ofTheDike = dike.factor("soils.wall.cohesion=25");

    SectionSetup plain = dike.setUp(weak);
    SectionSetup deep = dike.setUp(weak, DEEP);

    assertThat(plain.atMeans().value()).isLessThan(0.7 * ofTheDike);
    assertThat(plain.warnings()).anyMatch(each -> each.contains("model.least_depth"));
    assertThat(deep.atMeans().value()).isCloseTo(ofTheDike, withinPercentage(1));
    assertThat(deep.warnings()).noneMatch(each -> each.contains("model.least_depth"));
    assertThat(deep.assumptions())
        .anyMatch(each -> each.contains("least safe of the shallow slips"));
  }

  @Test
  @Tag("slow")
  void aRealizationThatFailsOnlyAtTheDitchStands() {
    Dike dike = Dike.of(folder, DIKE);
    String strong = "soils.wall.cohesion={distribution: lognormal, mean: 10, cov: 1}";
    assertThat(Dike.at(dike.model(strong), -4).bracket().upper()).isLessThan(1);
    assertThat(Dike.at(dike.model(strong, DEEP), -4).bracket().value())
        .isCloseTo(dike.factor(strong), withinPercentage(1.5));
  }

  /** The slope's own strength is all that varies, so its factor of safety follows that. */
  @Test
  void aDeepFailureStillCounts() {
    Dike dike = Dike.of(folder, DIKE);
    String[] random = {
      DEEP, "soils.wall.cohesion=1", "soils.dike.cohesion={distribution: normal, mean: 25, sd: 5}"
    };
    assertThat(Dike.at(dike.model(random), -2.5).bracket().value())
        .isCloseTo(dike.factor(random) / 2, withinPercentage(2));
  }
}
