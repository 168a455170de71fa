package org.scarp.studyfile.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.scarp.files.Json;
import org.scarp.studyfile.reader.StudySchema;

/** Holds the manual's tables of keys to the schema, which is held to the readers. */
class KeyTablesTest {
  private static final List<String> PAGES =
      List.of("study.md", "dikes.md", "annual.md", "limit-equilibrium.md", "site-data.md");
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  /** The rules of each key, by its last word. */
  private final Map<String, List<JsonNode>> schema = new TreeMap<>();

  /** The rows that are about each key. */
  private final Map<String, List<String>> rows = new TreeMap<>();

  private final StringBuilder manual = new StringBuilder();

  KeyTablesTest() throws IOException {
    JsonNode root = Json.parse(StudySchema.json().getBytes(StandardCharsets.UTF_8)).orElseThrow();
    gather(root);
    for (String page : PAGES) {
      boolean ofKeys = false;
      for (String line : Files.readAllLines(Path.of("../docs", page))) {
        manual.append(line).append('\n');
        if (ofKeys && line.startsWith("| `")) {
          CODE.matcher(line.substring(0, line.indexOf('|', 1)))
              .results()
              .map(
                  code ->
                      code.group(1).replaceFirst("(\\[])?(:.*)?$", "").replaceFirst(".*\\.", ""))
              .forEach(key -> rows.computeIfAbsent(key, unused -> new ArrayList<>()).add(line));
        }
        ofKeys = line.matches("\\| (key(?! of)|`field\\.`).*") || (ofKeys && line.startsWith("|"));
      }
    }
  }

  private void gather(JsonNode rule) {
    JsonNode keys = rule.path("properties");
    keys.fieldNames()
        .forEachRemaining(
            key -> schema.computeIfAbsent(key, unused -> new ArrayList<>()).add(keys.get(key)));
    rule.forEach(this::gather);
  }

  @Test
  void everyKeyOfTheTablesExists() {
    assertThat(rows.keySet()).hasSizeGreaterThan(80).isSubsetOf(schema.keySet());
  }

  @Test
  void everyKeyAndEveryWordIsInTheManual() {
    Set<String> words = new TreeSet<>(schema.keySet());
    schema.values().stream()
        .flatMap(List::stream)
        .forEach(rule -> rule.path("enum").forEach(word -> words.add(word.asText())));
    String text = manual.toString();
    assertThat(words)
        .filteredOn(
            word -> !Pattern.compile("\\b" + Pattern.quote(word) + "\\b").matcher(text).find())
        .isEmpty();
  }

  @Test
  void everyDefaultIsInTheRowOfItsKey() {
    rows.forEach(
        (key, lines) ->
            schema.getOrDefault(key, List.of()).stream()
                .filter(rule -> rule.has("default"))
                .map(rule -> rule.path("default"))
                .forEach(
                    stated ->
                        assertThat(lines)
                            .as("%s: %s", key, stated)
                            .anyMatch(line -> shows(line, stated))));
  }

  private static boolean shows(String row, JsonNode value) {
    if (!value.isNumber()) {
      return row.contains(value.asText());
    }
    return Pattern.compile("\\d+(,\\d{3})*(\\.\\d+)?(e-?\\d+)?")
        .matcher(row)
        .results()
        .anyMatch(
            number -> Double.parseDouble(number.group().replace(",", "")) == value.asDouble());
  }
}
