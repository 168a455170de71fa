package org.scarp.driver.dike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.driver.PublicData;
import org.scarp.model.section.SectionSetup;
import org.scarp.model.site.Edition;
import org.scarp.model.study.Setup;
import org.scarp.model.study.Study;
import org.scarp.studyfile.reader.StudyFile;
import org.scarp.studyfile.stix.StixFile;
import org.scarp.studyfile.stix.StixResult;

/** A few of the public files against what D-Stability stored. The benchmarks take them all. */
class AssessorsFilesTest {
  private static Study study(
      StixFile file, int calculation, StixFile.Surface surface, String... overrides) {
    return StudyFile.imported(
            file.study(calculation, surface), "dike.stix", List.of(overrides), Edition.LATEST)
        .study();
  }

  private static StixFile file(String name) {
    return new StixFile(PublicData.file("data/stix/" + name + ".stix").toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"RW029009-1", "RW162075-1", "RW247012-1"})
  void theStoredSurfaceHasTheStoredStressesAndFactor(String name) {
    StixFile file = file(name);
    StixResult stored = file.result(file.usualCalculation()).orElseThrow();
    SectionSetup setup =
        (SectionSetup) study(file, file.usualCalculation(), StixFile.Surface.STORED).setUp();

    assertThat(setup.atMeans().value()).isCloseTo(stored.factorOfSafety(), withinPercentage(1));
    assertThat(stored.bases())
        .isNotEmpty()
        .allSatisfy(
            base ->
                assertThat(Dike.specimen(setup, base.at().x(), base.at().y()).effectiveStress())
                    .isCloseTo(base.effectiveStress(), within(0.05)));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"RW029009-1", "RW204020-1", "RW005017-1"})
  void aSearchAndFiniteElementsFindTheSlide(String name) {
    StixFile file = file(name);
    int number = file.usualCalculation();
    double stored = file.result(number).orElseThrow().factorOfSafety();
    assertThat(study(file, number, StixFile.Surface.OF_SETTINGS).setUp().atMeans().value())
        .isLessThan(1.03 * stored);

    Setup meshed =
        study(file, number, StixFile.Surface.OF_SETTINGS, "model={flow: davis, least_depth: 1.5}")
            .setUp();
    assertThat(meshed.atMeans().upper() / meshed.atMeans().lower()).isLessThan(1.02);
    assertThat(meshed.atMeans().value()).isCloseTo(stored, withinPercentage(15));
  }

  @Tag("slow")
  @Test
  void theTutorialsReliabilityOnGivenSurfaces() {
    StixFile file = file("Tutorial_v2026_1");
    List<Integer> given =
        IntStream.range(0, file.count())
            .filter(
                each ->
                    file.result(each)
                        .filter(result -> result.kind().matches("(bishop|upliftvan)reliability"))
                        .isPresent())
            .boxed()
            .toList();
    assertThat(given).hasSize(4);
    for (int number : given) {
      Study study = study(file, number, StixFile.Surface.OF_SETTINGS);
      StixResult stored = file.result(number).orElseThrow();
      assertThat(
              study
                  .analysis()
                  .run(study.setUp().model().limitState())
                  .estimate()
                  .probability()
                  .reliabilityIndex())
          .isCloseTo(
              stored.reliabilityIndex(), within(stored.kind().startsWith("bishop") ? 0.1 : 0.2));
    }
  }
}
