package org.scarp.driver.slices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.driver.cli.Main;
import org.scarp.files.Json;

/** The four examples, made small, from the command line to SQL over what they store. */
@Tag("slow")
class ExamplesOnSparkTest {
  private static final String PROBABILITY =
      "SELECT sum(weight * likelihood_ratio) FROM 'DIR/indicators/*.parquet' JOIN 'DIR/levels/*.parquet' USING (repeat, phase, level) WHERE failed_at_target";

  private static String scarp(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), arguments);
    assertThat(status).as(err.toString()).isZero();
    return out.toString();
  }

  private static String run(String name, Path folder, int partitions, String... overrides)
      throws IOException, SQLException {
    Stream<String> fixed =
        Stream.of(
            "run",
            Examples.path(name),
            "--master=local[1]",
            "--out=" + folder,
            "--partitions=" + partitions);
    String printed =
        scarp(
            Stream.concat(fixed, Stream.of(overrides).map(each -> "--set=" + each))
                .toArray(String[]::new));
    assertThat(query(folder, PROBABILITY))
        .isPositive()
        .isCloseTo(summary(folder).path("probability").asDouble(), withinPercentage(1e-9));
    return printed;
  }

  private static JsonNode summary(Path folder) throws IOException {
    return Json.parse(Files.readAllBytes(folder.resolve("summary.json"))).orElseThrow();
  }

  private static double query(Path folder, String sql) throws SQLException {
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duck.createStatement();
        ResultSet result = statement.executeQuery(sql.replace("DIR", folder.toString()))) {
      assertThat(result.next()).isTrue();
      return result.getDouble(1);
    }
  }

  @Test
  void twoClaysStoreEveryCircle(@TempDir Path folder) throws IOException, SQLException {
    String[] small = {
      "model.search={stations: 10, depths: 3}", "analysis.chains=30", "analysis.repeats=1"
    };
    assertThat(run("two-clays", folder, 2, small)).contains("Key event", "Not solved");
    JsonNode summary = summary(folder);
    assertThat(query(folder, "SELECT count(radius) FROM 'DIR/scenarios/*.parquet'"))
        .isEqualTo(summary.path("scenarios").asDouble());
    assertThat(
            query(folder, "SELECT max(probability) FROM 'DIR/scenarios/*.parquet' WHERE key_event"))
        .isEqualTo(summary.path("key_events").path(0).path("probability").asDouble());
    assertThat(summary.path("probability").asDouble())
        .isEqualTo(Examples.run("two-clays", small).estimate().probability().value());
  }

  @Test
  void anExtendedWedgeIsTheStudyRunAtOnce(@TempDir Path folder) throws IOException, SQLException {
    run("rock-wedge", folder, 2, "analysis={method: generalized, chains: 30, least_share: 0.1}");
    String longer = "analysis={method: generalized, chains: 30, least_share: 0.1, repeats: 2}";
    assertThat(run("rock-wedge", folder, 1, longer)).contains("both-planes");
    assertThat(
            query(
                folder, "SELECT probability FROM 'DIR/scenarios/*.parquet' WHERE name = 'plane-1'"))
        .isEqualTo(Examples.run("rock-wedge", longer).scenarios().get(1).probability().value());
    assertThat(query(folder, "SELECT min(len(wedge_variables)) FROM 'DIR/realizations/*.parquet'"))
        .isEqualTo(10);
  }

  @Test
  void aLayeredFieldIsStoredByCell(@TempDir Path folder) throws IOException, SQLException {
    run("layered-field", folder, 1, "analysis={method: monte-carlo, samples: 2000}");
    assertThat(query(folder, "SELECT min(len(cohesion)) FROM 'DIR/realizations/*.parquet'"))
        .isEqualTo(query(folder, "SELECT count(*) FROM 'DIR/cells/*.parquet'"));
  }

  @Test
  void theSurrogateTellsItsErrorAndItsPredictions(@TempDir Path folder)
      throws IOException, SQLException {
    assertThat(
            run(
                "surrogate",
                folder,
                1,
                "analysis={method: surrogate, chains: 50, lessons: 50, validation_lessons: 20, tail_checks: 30}"))
        .contains("Network validation", "Tail check");
    assertThat(
            query(folder, "SELECT count(*) FROM 'DIR/realizations/*.parquet' WHERE NOT predicted"))
        .isEqualTo(summary(folder).path("model_calls").asDouble());
  }

  @Test
  void checkDescribesAndDrawsTheCriticalSurface(@TempDir Path folder) throws IOException {
    Path svg = folder.resolve("slope.svg");
    JsonNode result =
        Json.parse(
                scarp("check", Examples.path("layered-field"), "--json", "--svg=" + svg)
                    .getBytes(StandardCharsets.UTF_8))
            .orElseThrow();
    assertThat(result.path("factor_of_safety").asDouble()).isCloseTo(1.292, withinPercentage(0.5));
    assertThat(result.path("critical_surface").path("slides").asText()).isEqualTo("left");
    assertThat(Files.readString(svg)).contains("circle about (3.80, 7.50)");
  }
}
