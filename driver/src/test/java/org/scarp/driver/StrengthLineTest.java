package org.scarp.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.model.assess.Assessment;
import org.scarp.model.study.Study;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.work.Leads;
import org.scarp.sampler.work.Runner;
import org.scarp.studyfile.reader.StudyFile;

class StrengthLineTest {
  @TempDir Path folder;

  private Study study(String... overrides) {
    List<String> all =
        Stream.concat(
                Stream.of("analysis={method: guided, target: 1.1, target_cov: 0.04}"),
                Stream.of(overrides))
            .toList();
    return StudyFile.read(Cli.save(folder, Cli.SMALL).toString(), all).study();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      name=a | true
      soils.0.cohesion.trend={per_depth: 2} | true
      soils.0.unit_weight={distribution: normal, mean: 20, sd: 1} | true
      soils.0.cohesion.distribution=normal | false
      soils.0.friction_angle=5 | false
      model.least_depth=1 | false
      """)
  void onlyLognormalStrengthWithoutFrictionHasOne(String override, boolean has) {
    assertThat(Leads.of(study(override).setUp().model().limitState()).line() != null)
        .isEqualTo(has);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "model.kind=fem",
        "model={kind: bishop, element_size: 1, circle: {centre: [12.5, 13], radius: 10}}"
      })
  @Tag("slow")
  void itGivesTheProbabilityOfPlainVerdictsInFewerDraws(String model) {
    Estimate lines = Assessment.of(study(model), Runner::onAllCores).estimate();
    Estimate verdicts =
        Assessment.of(study(model), state -> Runner.onAllCores(state).withoutLeads()).estimate();
    assertThat(Math.log(lines.probability().value() / verdicts.probability().value()))
        .isCloseTo(
            0, within(3.5 * Math.hypot(lines.probability().cov(), verdicts.probability().cov())));
    assertThat(lines.tally().calls()).isLessThan(verdicts.tally().calls());
  }

  @Test
  void aFailureOfALineIsStoredAndReplayed() {
    Stored stored = new Stored(folder.resolve("out"));
    Cli.run(
            Cli.save(folder, Cli.SMALL),
            stored.folder(),
            "analysis={method: guided, target: 1.2, samples: 40, chains: 10}")
        .succeeded();
    stored.assertWhole();
    assertThat(
            stored.number(
                "SELECT count(*) FROM realizations WHERE source = 'line' AND failed_at_target AND lower_bound <= 1.2"))
        .isEqualTo(40);
    String id = stored.column("SELECT max(id) FROM realizations WHERE source = 'line'").get(0);
    assertThat(Cli.of("replay", stored.folder(), id).succeeded().out())
        .contains("Confirmed", "cohesion");
  }
}
