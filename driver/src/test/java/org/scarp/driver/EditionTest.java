package org.scarp.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.ground.CellValues;
import org.scarp.ground.Property;
import org.scarp.model.section.SectionSetup;
import org.scarp.model.soil.CellGrid;
import org.scarp.model.soil.SoilFields;
import org.scarp.studyfile.reader.StudyFile;

/**
 * A stored study keeps its mesh, fields and verdicts. The folders and figures here come from the
 * release of format 1. Never write them again: a change that fails this test needs a new {@link
 * Edition}, with the old rule kept for the old ones.
 */
class EditionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      improbable-slope | name=a | 1624375939 | -982357189
      dike | name=a | -407272504 | -81145440
      dike | model.kind=bishop | -350058770 | 414116220
      tutorial/dike | model.element_size=1.5 | 1730003118 | 158469346
      two-modes | model.element_size=1.5 | -942806490 | 2053332829
      layered-field | name=a | -318183586 | -1483807312
      published/cho-2 | model.element_size=1.25 | -327461983 | -231173616
      published/acads-3a | name=a | -1896364257 | -603428032
      published/griffiths-lane-3 | name=a | 1531822740 | 1701497344
      """)
  void theFirstEditionKeepsItsCellsAndFields(String example, String override, int cells, int soil) {
    SectionSetup setup =
        (SectionSetup)
            StudyFile.read("../examples/" + example + ".yaml", List.of(override, "edition=1"))
                .setUp();
    CellGrid grid = setup.grid();
    assertThat(Arrays.deepHashCode(new Object[] {grid.x(), grid.y(), grid.soil()}))
        .isEqualTo(cells);
    SoilFields fields = setup.randomSlope().fields();
    double[] point = new Random(1).doubles(fields.dimension(), -2, 2).toArray();
    CellValues drawn = fields.draw(List.of(point)).get(0).soil();
    assertThat(Arrays.deepHashCode(Property.BASIC.stream().map(drawn::get).toArray()))
        .isEqualTo(soil);
  }

  /** Each study has all the faults that it is warned of. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bump  | a trend moves a distribution; section.side holds ground behind a bump; vanes.csv
      crust | surfaces that the method cannot solve are left out
      """)
  void aFolderOfFormatOneKeepsItsRulesAndNamesTheirFaults(String name, String faults)
      throws IOException {
    Path fixtures = Stored.copy(Path.of("src/test/resources/format-1-rules", name), folder);
    Path study = fixtures.resolve("study.yaml");
    Stored finished = new Stored(fixtures.resolve("finished"));
    double probability = finished.probability();
    assertThat(Cli.run(study, finished.folder()).succeeded().err())
        .contains("already finished", "edition 1")
        .contains(faults.split("; "));
    assertThat(finished.folder().resolve("report.html")).content().contains("earlier edition");

    Stored resumed = new Stored(fixtures.resolve("interrupted"));
    assertThat(Cli.run(study, resumed.folder()).succeeded().err()).contains("Resuming");
    assertThat(resumed.probability()).isEqualTo(probability);
    for (String dataset : List.of("indicators", "realizations", "cells")) {
      String rows = "SELECT md5(t::VARCHAR) FROM " + dataset + " t ORDER BY 1";
      assertThat(resumed.column(rows)).as(dataset).isEqualTo(finished.column(rows));
    }

    assertThat(Cli.run(study, fixtures.resolve("anew"), "units=si").succeeded().err())
        .doesNotContain("edition");
    assertThat(new Stored(fixtures.resolve("anew")).probability()).isNotEqualTo(probability);

    // A replay needs nothing outside its folder.
    Files.deleteIfExists(fixtures.resolve("vanes.csv"));
    for (Stored stored : List.of(finished, resumed, new Stored(fixtures.resolve("anew")))) {
      String last = stored.column("SELECT max(id) FROM realizations WHERE failed_at_target").get(0);
      assertThat(Cli.of("replay", stored.folder(), last).succeeded().out()).contains("Confirmed");
    }
  }
}
