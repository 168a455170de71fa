package org.scarp.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scarp.files.Json;

/** A finished study, read as a user would: by DuckDB, with every file of each dataset. */
public record Stored(Path folder) {
  static final String PROBABILITY =
      "SELECT sum(weight * likelihood_ratio) FROM indicators JOIN levels USING (repeat, phase, level) WHERE failed_at_target";
  static final List<String> DATASETS =
      List.of(
          "realizations", "indicators", "displacements", "levels", "nodes", "elements", "cells");

  /** Copies a folder with all that is in it. */
  public static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    return to;
  }

  public JsonNode summary() {
    try {
      return Json.parse(Files.readAllBytes(folder.resolve("summary.json"))).orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  double probability() {
    return summary().path("probability").asDouble();
  }

  /** The first column, as text. */
  public List<String> column(String query) {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      List<String> values = new ArrayList<>();
      try (ResultSet rows = statement.executeQuery(query)) {
        while (rows.next()) {
          values.add(rows.getString(1));
        }
      }
      return values;
    } catch (SQLException e) {
      throw new IllegalStateException(query, e);
    }
  }

  /** With a view of each dataset. */
  Connection connect() throws SQLException {
    Connection connection = DriverManager.getConnection("jdbc:duckdb:");
    try (Statement statement = connection.createStatement()) {
      for (String dataset : datasets()) {
        statement.execute(
            "CREATE VIEW "
                + dataset
                + " AS FROM read_parquet('"
                + folder.resolve(dataset)
                + "/*')");
      }
    }
    return connection;
  }

  private List<String> datasets() {
    return Stream.concat(
            DATASETS.stream(), Stream.of("measurements", "mixtures", "scenarios", "pairs"))
        .filter(dataset -> Files.isDirectory(folder.resolve(dataset)))
        .toList();
  }

  public double number(String query) {
    return Double.parseDouble(column(query).get(0));
  }

  /** The contract's SQL gives the probability, and no row is missing or there twice. */
  void assertWhole() {
    assertThat(number("SELECT coalesce((" + PROBABILITY + "), 0)"))
        .isCloseTo(probability(), within(1e-12 * probability()));
    assertThat(number("SELECT count(*) FROM indicators"))
        .isEqualTo(number("SELECT sum(trials) FROM levels"))
        .isEqualTo(
            number("SELECT count(DISTINCT (repeat, phase, level, chain, step)) FROM indicators"));
    assertThat(number("SELECT count(*) FROM realizations"))
        .isEqualTo(
            number(
                "SELECT count(DISTINCT id) FROM realizations JOIN indicators ON id = realization_id"))
        .isEqualTo(number("SELECT count(DISTINCT realization_id) FROM indicators"));
  }

  void assertSameAs(Stored other) {
    assertThat(summary()).isEqualTo(other.summary());
    assertThat(datasets()).isEqualTo(other.datasets());
    for (String dataset : datasets()) {
      String rows = "SELECT md5(t::VARCHAR) FROM " + dataset + " t ORDER BY 1";
      assertThat(column(rows)).as(dataset).isEqualTo(other.column(rows));
    }
  }
}
