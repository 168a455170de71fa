package org.scarp.driver.annual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.driver.Cli;

/** The commands that run several studies. */
@Tag("slow")
class FamiliesTest {
  private static final String FIXED = "--set=water.level=5";

  @TempDir Path folder;

  private Path save(String name, Footing footing) throws IOException {
    return Files.writeString(folder.resolve(name + ".yaml"), footing.text());
  }

  @Test
  void scenariosAreWeighted() throws IOException {
    Footing soft = Footing.gumbel(20, 0.12);
    Footing firm = Footing.gumbel(22, 0.12);
    Path out = folder.resolve("both");
    Cli combined =
        Cli.of(
                "combine",
                save("soft", soft) + "=0.1",
                save("<b>firm", firm) + "=0.9",
                "--out",
                out,
                FIXED,
                "--set=required_probability=1e-7")
            .succeeded();
    JsonNode json = StoredAnnualTest.summary(out);
    assertThat(json.path("probability").asDouble())
        .isCloseTo(
            0.1 * soft.fragility(5, 0) + 0.9 * firm.fragility(5, 0),
            withinPercentage(350 * json.path("cov").asDouble()));
    assertThat(combined.out()).contains("is not met", "soft: weight 0.100");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("&lt;b&gt;firm")
        .doesNotContain("<b>firm");

    Path other = folder.resolve("other");
    Cli.of(
            "combine",
            out.resolve("studies/soft") + "=0.5",
            out.resolve("studies/<b>firm") + "=0.5",
            "--out",
            other)
        .succeeded();
    assertThat(StoredAnnualTest.summary(other).path("probability").asDouble())
        .isCloseTo(
            (json.at("/studies/0/probability").asDouble()
                    + json.at("/studies/1/probability").asDouble())
                / 2,
            withinPercentage(1e-6));
    Cli.of("report", out).refused("several studies");
    Cli.of("combine", folder.resolve("soft.yaml") + "=1", "--out", out.resolve("studies/soft"))
        .refused("holds something else");
  }

  @Test
  void aSurvivedLoadChangesTheWeights() throws IOException {
    Footing soft = Footing.gumbel(11, 0.2);
    Footing firm = Footing.gumbel(15, 0.2);
    Path out = folder.resolve("both");
    Cli.of(
            "combine",
            save("soft", soft) + "=0.5",
            save("firm", firm) + "=0.5",
            "--out",
            out,
            FIXED,
            "--set=survived={level: 4.5, loads: [{from: -10, to: 0, pressure: 20}]}")
        .succeeded();
    double both = 0;
    double stood = 0;
    for (Footing each : List.of(soft, firm)) {
      double fell = each.failsUnder(4.5, 20);
      both += (1 - fell) * each.fragility(5, fell);
      stood += 1 - fell;
    }
    JsonNode json = StoredAnnualTest.summary(out);
    assertThat(json.path("probability").asDouble())
        .isCloseTo(both / stood, withinPercentage(350 * json.path("cov").asDouble()));
    assertThat(json.at("/studies/0/weight").asDouble()).isLessThan(0.35);
  }

  @Test
  void scenariosThatDoNotBelongTogetherAreRefused() throws IOException {
    Path annual = save("annual", AnnualTest.RARE);
    Path fixed = save("fixed", new Footing(20, 0.1, "4", passed -> 4));
    Path out = folder.resolve("out");
    Cli.of("combine", annual + "=0.5", fixed + "=0.4", "--out", out).refused("sum to 0.9");
    Cli.of("combine", annual + "=0.5", fixed + "=0.5", "--out", out).refused("cannot be combined");
    Cli.of("combine", annual + "=0.5", annual + "=0.5", "--out", out).refused("this name");
    Cli.of("combine", annual, "--out", out).refused("its weight");
    Cli.of("design", annual, "--vary=loads.0.to=0,1", "--out", out).refused("required_probability");
    Cli.of("design", annual, "--vary=loads.0.to=1", "--out", out).refused("two different numbers");
    Cli.of(
            "design",
            annual,
            "--vary=soils.0.ru=0,2",
            "--set=required_probability=1e-6",
            "--out",
            out)
        .refused("soils[0].ru");
    assertThat(out).doesNotExist();
  }

  /** The footing's own load has a mean of 20, which is twice the variable. */
  @Test
  void aDesignFindsTheLoadThatGivesTheRequiredProbability() throws IOException {
    Footing footing = AnnualTest.RARE;
    Path out = folder.resolve("design");
    Object[] command = {
      "design",
      save("footing", footing),
      "--vary=variables.half=2,20",
      "--out",
      out,
      FIXED,
      "--set=required_probability=" + footing.fragility(5, 0),
      "--set=loads.0.pressure.mean={variable: half, times: 2}"
    };
    String answer = Cli.of(command).succeeded().out();
    JsonNode json = StoredAnnualTest.summary(out);
    double width = json.at("/interval/1").asDouble() - json.at("/interval/0").asDouble();
    assertThat(width).isBetween(0.0, 0.2);
    assertThat(json.path("value").asDouble()).isCloseTo(10, within(width));
    assertThat(Double.parseDouble(answer.replaceFirst("(?s).*take (\\S+) or less.*", "$1")))
        .isBetween(10 - 3 * width, json.at("/interval/0").asDouble());
    Cli again = Cli.of(command).succeeded();
    assertThat(again.out()).isEqualTo(answer);
    assertThat(again.err()).doesNotContain("Starting");
  }
}
