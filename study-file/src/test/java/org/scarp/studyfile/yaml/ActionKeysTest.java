package org.scarp.studyfile.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.ground.Polyline;
import org.scarp.ground.Section;
import org.scarp.ground.Water;

/** Random water and loads, a survived load, and variables that are plain numbers. */
class ActionKeysTest {
  private static final String STUDY =
      """
      variables: {run: 10}
      section: {ground: [[0, 5], [10, 5], [{variable: run, plus: 10}, 0], [{variable: run, times: 4}, 0]], base: -5}
      soils: [{unit_weight: 18, cohesion: 20}]
      water:
        level: 3
        at_levels:
          - {level: 4, line: [[0, 4], [12, 4], [12, 2], [20, 0]], heads: [{along: [[0, -3]], head: [[0, 3]]}]}
          - {level: 2, line: [[0, 2], [6, 2], [20, -1]]}
      model: {kind: bishop}
      """;

  @TempDir Path folder;

  private Section section(String... overrides) {
    return new Studies(folder)
        .read(STUDY, overrides)
        .study()
        .subject()
        .ground()
        .orElseThrow()
        .section();
  }

  @Test
  void oneVariableMovesSeveralPoints() {
    assertThat(section("variables.run=12.5").ground())
        .isEqualTo(Polyline.of(0, 5, 10, 5, 22.5, 0, 50, 0));
    Studies studies = new Studies(folder);
    assertThat(studies.read(studies.read(STUDY).toYaml()).resolved())
        .isEqualTo(studies.read(STUDY).resolved());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 3, 4, 5.5})
  void linesAndHeadsAreLinearInTheLevel(double level) {
    Water water = section("water.level=" + level).water();
    double share = (level - 2) / 2;
    assertThat(water.line().levelAt(3)).isCloseTo(level, within(1e-12));
    assertThat(water.line().levelAt(12 - 1e-9))
        .isCloseTo((1 - share) * 5 / 7 + share * 4, within(1e-6));
    assertThat(water.line().levelAt(12)).isCloseTo((1 - share) * 5 / 7 + share * 2, within(1e-12));
    // The level without heads has the water line's.
    assertThat(water.heads().get(0).below().levelAt(30)).isCloseTo(-1 + 4 * share, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "water.line=[[0, 1]] | water.line: at_levels gives the lines",
        "water.at_levels=null | water.level: needs at_levels",
        "water.level=null | water.level: expected a number",
        "water.at_levels.0.level=2 | a level is given twice",
        "water.level={distribution: gumbel, location: 3} | water.level.scale: this key is required",
        "water.level={distribution: gumbel, location: 3, scale: 1, sd: 1} | water.level.sd: has no effect",
        "water.level={location: 3, scale: 1} | water.level.distribution: this key is required",
        "water.level={distribution: gev, location: 3, scale: 1, shape: 0.5} | water.level.shape: must be at most 0.4",
        "water.level={distribution: normal, mean: -2, cov: 0.1} | give sd",
        "water.level={distribution: return-periods, table: [[1, 2], [10, 3]]} | must be above 1",
        "water.level={distribution: return-periods, table: [[10, 3], [100, 2]]} | must both rise",
        "seismic.horizontal={distribution: gumbel, location: -1, scale: 0.1} | its mean must be at least 0",
        "survived={loads: []} | survived.level: this key is required",
        "survived={} | survived: expected the level",
        "survived={level: 3, water: {line: [[0, 1]]}} | either level or water",
        "variables.run={distribution: normal, mean: 10, sd: 1} | gives as a plain number",
        "soils.0.cohesion={variable: run, times: 2 m} | plain numbers too",
        "water.level={distribution: gumbel, location: 3, scale: 1, mean: 1} | water.level.mean: has no effect",
        "reach={a: 0.1} | reach.length: this key is required"
      })
  void whatCannotBeMeantIsRefused(String override, String message) {
    assertThat(new Studies(folder).problems(STUDY, override)).first().asString().contains(message);
  }

  @Test
  void onlySamplingTakesASurvivedLoad() {
    assertThat(new Studies(folder).problems(STUDY, "survived.level=3", "analysis.method=form"))
        .singleElement()
        .asString()
        .contains("survived: needs the method guided");
  }

  @Test
  void headsThatNoLevelTakesAreRefused() {
    String heads = "=[{along: [[0, -3]], head: [[0, 3]]}]";
    assertThat(new Studies(folder).problems(STUDY, "water.heads" + heads)).isEmpty();
    assertThat(
            new Studies(folder)
                .problems(STUDY, "water.heads" + heads, "water.at_levels.1.heads" + heads))
        .singleElement()
        .asString()
        .contains("water.heads: has no effect");
  }

  @Test
  void aSurvivedLevelAboveAllOthersGetsAWarning() {
    assertThat(new Studies(folder).read(STUDY, "survived.level=40").setUp().warnings())
        .anyMatch(each -> each.startsWith("survived.level is 40"));
  }
}
