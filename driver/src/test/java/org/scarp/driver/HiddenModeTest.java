package org.scarp.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.model.assess.Assessment;
import org.scarp.model.study.Study;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.work.Runner;
import org.scarp.studyfile.reader.StudyFile;

/**
 * An embankment whose right face is the weaker in all but one draw in ten thousand. The left one is
 * far stronger and far less certain, and governs in the tail.
 */
class HiddenModeTest {
  private static final String STUDY =
      """
      section: {ground: [[-30, 0], [-20, 0], [-15, 5], [15, 5], [20, 0], [30, 0]], base: -2}
      soils:
        - {name: right, unit_weight: 20, cohesion: {distribution: lognormal, mean: 23, cov: 0.05}}
        - {name: left, unit_weight: 20, polygon: [[-31, -3], [0, -3], [0, 6], [-31, 6]], cohesion: {distribution: normal, mean: 90, sd: 18}}
      model: {element_size: 1.5}
      analysis: {method: guided, target_cov: 0.1}
      """;

  @TempDir Path folder;

  private Study study(String... overrides) {
    return StudyFile.read(Cli.save(folder, STUDY).toString(), List.of(overrides)).study();
  }

  @Test
  @Tag("slow")
  void theGuideLosesItAndTheScoutsFindIt() {
    double perStrength = study("soils.left.cohesion=10").setUp().atMeans().value() / 10;
    double exact = StandardNormal.cumulative((1 / perStrength - 90) / 18);

    Probability unscouted =
        Assessment.of(study(), model -> Runner.onAllCores(model).withoutLeads())
            .estimate()
            .probability();
    Probability found = Assessment.of(study(), Runner::onAllCores).estimate().probability();

    assertThat(unscouted.upperEnd()).isLessThan(exact / 10);
    assertThat(Math.log(found.value() / exact)).isCloseTo(0, within(3.5 * found.cov()));
  }

  @Test
  void subsetSimulationIsWarned() {
    assertThat(
            Assessment.of(study("analysis={method: subset, chains: 20}"), Runner::onAllCores)
                .estimate()
                .warnings())
        .anyMatch(each -> each.contains("lost a mode"));
  }
}
