package org.scarp.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small public studies that the first release got wrong, each with its right value. */
class KnownFaultsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      side-bump-warned/study.yaml                   | name=a           | 1.682 | 0.5
      side-bump-warned/noisy.yaml                   | name=a           | 1.685 | 0.5
      slices-dense-ground/study.yaml                | name=a           | 1.685 | 0.5
      slices-dense-ground/study.yaml                | model.kind=fem   | 1.685 | 0.5
      gmsh-needs-dummy-top/study.yaml               | name=a           | 1.711 | 0.1
      dikes/thin-sliver-refused.yaml                | name=a           | 1.717 | 0.1
      dikes/dilation-ignored-by-slices.yaml         | model.flow=davis | 1.962 | 0.1
      sections/vp23-low-bishopcircle-spencer.yaml   | name=a           | 1.133 | 0.5
      sections/vp23-low-spencer.yaml                | name=a           | 1.17  | 4
      sections/vp23-wide-spencer.yaml               | name=a           | 1.17  | 4
      """)
  void theFactorOfSafetyIsRight(String study, String override, double right, double percent) {
    assertThat(
            Cli.check(PublicData.file("faults/" + study), override, "analysis.refine=false")
                .factorOfSafety())
        .isCloseTo(right, withinPercentage(percent));
  }

  /** The reference is that of both sides, with a standard error of 5%. */
  @Test
  @Tag("slow")
  void aBumpOnTheCrestHidesNoDeepFailures(@TempDir Path out) {
    Cli.run(PublicData.file("faults/side-bump-silent/study.yaml"), out).succeeded();
    JsonNode summary = new Stored(out).summary();
    assertThat(summary.path("probability").asDouble())
        .isCloseTo(
            2.0e-3, withinPercentage(300 * Math.hypot(0.05, summary.path("cov").asDouble())));
  }

  /**
   * Closed forms, but for the layered slope, whose reference is published. The first mesh is 4 to
   * 10% high.
   */
  @ParameterizedTest
  @CsvSource({
    "vertical-cut, 0.944",
    "vp05-talbingo, 1.669",
    "vp63-loukidis2, 0.99",
    "vp69-usace-f6, 1.259",
    "vp69-usace-f6-left, 1.259"
  })
  @Tag("slow")
  void refiningFindsTheSlopesOwnFactor(String study, double right) {
    assertThat(
            Cli.check(PublicData.file("faults/sections/" + study + "-fem.yaml")).factorOfSafety())
        .isCloseTo(right, withinPercentage(2));
  }
}
