package org.scarp.driver.annual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.driver.Cli;
import org.scarp.files.Json;
import org.scarp.results.ResultFolder;
import org.scarp.results.summary.SummaryWriter;

/** An annual study with a survived load, through the commands. */
@Tag("slow")
class StoredAnnualTest {
  private static final String[] KEYS = {
    "survived={level: 4.5, loads: [{from: -10, to: 0, pressure: {distribution: normal, mean: 20, sd: 3}}]}",
    "analysis.target_cov=0.2",
    "model.slices=8"
  };

  @TempDir static Path folder;
  private static Path study;
  private static Path out;
  private static Cli first;

  @BeforeAll
  static void run() {
    study = Cli.save(folder, SurvivalTest.UNSURE.text());
    out = folder.resolve("out");
    first = Cli.run(study, out, KEYS).succeeded();
  }

  static JsonNode summary(Path results) throws IOException {
    return Json.parse(Files.readAllBytes(results.resolve("summary.json"))).orElseThrow();
  }

  private static String again(String... more) {
    return Cli.run(
            study, out, Stream.concat(Stream.of(KEYS), Stream.of(more)).toArray(String[]::new))
        .succeeded()
        .out();
  }

  @Test
  void theSummaryAndThePageHaveEveryPart() throws IOException {
    JsonNode json = summary(out);
    assertThat(json.path("probability").asDouble())
        .isLessThan(json.at("/before_survival/interval/0").asDouble());
    assertThat(json.path("fragility"))
        .isNotEmpty()
        .allMatch(
            each ->
                each.has("level") && each.has("probability") && each.path("interval").size() == 2);
    assertThat(Json.list(json.path("influence"), each -> each.path("name").asText()))
        .containsExactlyInAnyOrder(
            "water.level",
            "soils.clay.cohesion",
            "loads[0].pressure",
            "survived.loads[0].pressure");
    assertThat(first.out())
        .contains("per year", "Before that load", "Level that adds most", "Influence");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("Water levels", "What matters most", "before the survived load");
    assertThat(SummaryWriter.json(ResultFolder.open(out.toString()).summary()).toString())
        .isEqualTo(((ObjectNode) json).without("rows").toString());
  }

  @Test
  void theRowsSumToTheResultAndReplay() throws IOException {
    String[] row =
        Cli.of(
                "query",
                out,
                "--csv",
                "SELECT sum(weight * likelihood_ratio), max(id), min(10 * water_level + loads_0_pressure - 45 - survived_loads_0_pressure) FROM indicators i"
                    + " JOIN levels USING (repeat, phase, level) JOIN realizations ON id = realization_id WHERE i.failed_at_target")
            .succeeded()
            .out()
            .lines()
            .toList()
            .get(1)
            .split(",", -1);
    assertThat(Double.parseDouble(row[0]))
        .isCloseTo(summary(out).path("probability").asDouble(), withinPercentage(1e-6));
    // Ground that stood can fail only under more.
    assertThat(Double.parseDouble(row[2])).isPositive();
    Cli.of("replay", out, row[1]).succeeded();
  }

  @Test
  void aRequirementCanBeChangedWithoutSolvingAgain() throws IOException {
    JsonNode before = summary(out);
    double probability = before.path("probability").asDouble();
    assertThat(again("required_probability=" + 4 * probability)).contains("is met");
    assertThat(again("required_probability=" + probability)).contains("within the interval");
    assertThat(again("required_probability=" + 4 * probability, "reach.length=30000"))
        .contains("is not met", "length factor of 20.8");
    JsonNode after = summary(out);
    assertThat(after.at("/reach/probability").asDouble())
        .isCloseTo(20.8 * probability, withinPercentage(1e-6));
    assertThat(after.at("/requirement/judgement").asText()).isEqualTo("not-met");
    assertThat(after.path("rows")).isEqualTo(before.path("rows"));
    assertThat(out.resolve("report.html")).content().contains("is not met");
  }

  @Test
  void anExtendedStudyKeepsItsLevelsAndNarrowsItsCurve() throws IOException {
    Path longer = folder.resolve("longer");
    Cli.run(study, longer, "analysis.target_cov=0.1").succeeded();
    JsonNode before = summary(longer).path("fragility");
    Cli.run(study, longer, "analysis.target_cov=0.02").succeeded();
    JsonNode after = summary(longer).path("fragility");
    assertThat(after.findValues("level")).isEqualTo(before.findValues("level"));
    assertThat(after)
        .filteredOn(each -> each.path("share").asDouble() > 0.1)
        .isNotEmpty()
        .allMatch(each -> each.path("cov").asDouble() <= 4 * 0.02);
  }
}
