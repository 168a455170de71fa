package org.scarp.studyfile.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.scarp.files.Json;
import org.scarp.model.key.BadInputException;
import org.scarp.studyfile.reader.StudyFile;
import org.scarp.studyfile.reader.StudySchema;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** The schema under an independent validator, and against the readers. */
class StudySchemaTest {
  private static final JsonNode SCHEMA =
      Json.parse(StudySchema.json().getBytes(StandardCharsets.UTF_8)).orElseThrow();
  private static final com.networknt.schema.Schema VALIDATOR =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(SCHEMA);

  private static JsonNode load(String yaml) {
    return Json.of(
        new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml));
  }

  private static StudyFile read(Path file, String... overrides) {
    return StudyFile.read(file.toString(), List.of(overrides));
  }

  @ParameterizedTest
  @MethodSource("org.scarp.studyfile.yaml.Studies#samples")
  void aStudyIsValidAsWrittenAndAsStored(Path file) throws IOException {
    assertThat(VALIDATOR.validate(load(Files.readString(file)))).isEmpty();
    assertThat(VALIDATOR.validate(load(read(file).toYaml()))).isEmpty();
  }

  @Test
  void theStudyOfAStoredRunIsValid() throws IOException {
    Path stored = Path.of("../driver/src/test/resources/format-1/finished/study.yaml");
    assertThat(VALIDATOR.validate(load(Files.readString(stored)))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cov: 0.25 | cv: 0.25",
        "cov: 0.25 | cov: -1",
        "lognormal | weibull",
        "unit_weight: 11 | ru: 0",
        "unit_weight: 11 | unit_weight: 0",
        "[15, 5] | [15, 5, 5]",
        "2000 | 20.5",
        "'section:\n' | 'store:\n'"
      })
  void aBadStudyIsNot(String right, String wrong) {
    assertThat(VALIDATOR.validate(load(Studies.CLEAN))).isEmpty();
    assertThat(VALIDATOR.validate(load(Studies.CLEAN.replace(right, wrong)))).isNotEmpty();
  }

  /**
   * At every key that a sample reaches, the reader is asked for its choices, its default and its
   * range. The samples must reach every mapping and every word of the schema.
   */
  @Test
  void theReadersHaveTheSameKeysWordsDefaultsAndRanges() {
    Set<JsonNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Path file : Studies.samples()) {
      compare(file, "", Json.of(read(file).resolved()), SCHEMA, seen);
    }
    for (String keyword : List.of("additionalProperties", "enum")) {
      assertThat(parentsOf(keyword, SCHEMA))
          .filteredOn(rule -> !rule.path("additionalProperties").isObject() && !seen.contains(rule))
          .as("rules that no sample study reaches")
          .isEmpty();
    }
  }

  private static List<JsonNode> parentsOf(String keyword, JsonNode node) {
    List<JsonNode> parents = new ArrayList<>(node.has(keyword) ? List.of(node) : List.of());
    node.forEach(child -> parents.addAll(parentsOf(keyword, child)));
    return parents;
  }

  private static void compare(
      Path file, String key, JsonNode value, JsonNode rule, Set<JsonNode> seen) {
    if (rule.has("default") && seen.add(rule.path("default"))) {
      compareDefault(file, key, rule.path("default"));
    }
    if (value.isNumber() && !rule.has("enum") && !rule.has("properties") && seen.add(rule)) {
      compareRange(file, key, rule);
    }
    if (rule.has("$ref")) {
      compare(file, key, value, SCHEMA.at(rule.path("$ref").asText().substring(1)), seen);
    }
    rule.path("allOf").forEach(part -> compare(file, key, value, part, seen));
    List<String> choices = new ArrayList<>();
    if (rule.has("enum") && seen.add(rule)) {
      rule.path("enum").forEach(word -> choices.add(word.asText()));
      assertChoices(file, key + "=qqq", choices);
    } else if (value.isObject() && rule.has("properties")) {
      rule.path("properties").fieldNames().forEachRemaining(choices::add);
      if (seen.add(rule)) {
        assertChoices(file, key + ".qqq=1", choices);
      }
      choices.stream()
          .filter(value::has)
          .forEach(
              name ->
                  compare(
                      file,
                      key + "." + name,
                      value.path(name),
                      rule.at("/properties/" + name),
                      seen));
    } else if (value.isObject() && rule.path("additionalProperties").isObject()) {
      value
          .fieldNames()
          .forEachRemaining(
              name ->
                  compare(
                      file,
                      key + "." + name,
                      value.path(name),
                      rule.path("additionalProperties"),
                      seen));
    } else if (value.isArray() && rule.has("items")) {
      for (int i = 0; i < value.size(); i++) {
        compare(file, key + "." + i, value.path(i), rule.path("items"), seen);
      }
    }
  }

  /** The reader's refusal comes before the schema's, which is then dropped. */
  private static void assertChoices(Path file, String override, List<String> choices) {
    List<String> offered = List.of();
    try {
      read(file, override);
    } catch (BadInputException e) {
      offered = List.of(e.problems().get(0).replaceAll(".*The choices are |\\.$", "").split(", "));
    }
    assertThat(offered).as(override).containsExactlyInAnyOrderElementsOf(choices);
  }

  private static void compareDefault(Path file, String key, JsonNode stated) {
    JsonNode filledIn;
    try {
      filledIn = Json.of(read(file, key + "=null").resolved()).at(key.replace('.', '/'));
    } catch (BadInputException e) {
      // This sample's other keys need its own value.
      return;
    }
    assertThat(filledIn).as(key).isEqualTo(stated);
  }

  /** The schema is consulted only after a refusal, so this refusal is the reader's own. */
  private static void compareRange(Path file, String key, JsonNode rule) {
    double step = rule.path("type").asText().equals("integer") ? 1 : 1e-4;
    Map.of("minimum", -step, "exclusiveMinimum", 0.0, "maximum", step, "exclusiveMaximum", 0.0)
        .forEach(
            (limit, beyond) -> {
              if (rule.has(limit)) {
                BigDecimal outside =
                    rule.path(limit).decimalValue().add(BigDecimal.valueOf(beyond));
                String override = key + "=" + outside.stripTrailingZeros().toPlainString();
                assertThatThrownBy(() -> read(file, override), "%s", override)
                    .isInstanceOf(BadInputException.class);
              }
            });
  }
}
