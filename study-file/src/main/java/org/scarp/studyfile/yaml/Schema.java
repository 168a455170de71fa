package org.scarp.studyfile.yaml;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.scarp.files.Json;
import org.scarp.model.key.BadInputException;
import org.scarp.model.key.Range;

/**
 * Reads every value as a JSON Schema says, to find the unknown keys, wrong types and numbers out of
 * range in the parts that a reader gave up on. It is no validator: it knows the keywords that judge
 * a value by itself, and it reads through {@link Value}, so that its messages are the readers'.
 */
final class Schema {
  private final JsonNode root;

  Schema(String json) {
    root = Json.parse(json.getBytes(StandardCharsets.UTF_8)).orElseThrow();
  }

  void check(Value value) {
    check(value, root);
  }

  private void check(Value value, JsonNode rule) {
    JsonNode whole = flatten(rule);
    List<String> types = texts(whole.path("type"));
    if (whole.has("enum")) {
      value.word(texts(whole.path("enum")));
    } else if (takes("object", value.isMapping(), types)) {
      mapping(value, whole);
    } else if (takes("array", value.isList(), types)) {
      List<Value> items =
          whole.path("maxItems").asInt() == 2
              ? value.pair(whole.path("title").asText("a list of two"))
              : value.list(whole.path("minItems").asInt());
      items.forEach(item -> goOn(value, () -> check(item, whole.path("items"))));
    } else if (types.contains("string")) {
      value.text();
    } else if (types.contains("boolean")) {
      value.flag();
    } else if (types.contains("integer")) {
      value.whole(
          whole.path("minimum").asLong(Long.MIN_VALUE),
          whole.path("maximum").asLong(Long.MAX_VALUE));
    } else if (types.contains("number")) {
      double max = whole.path("maximum").asDouble(Range.ANY.max());
      value.number(
          whole.has("exclusiveMinimum")
              ? Range.above(whole.path("exclusiveMinimum").asDouble(), max)
              : Range.from(whole.path("minimum").asDouble(Range.ANY.min()), max));
    }
  }

  private static boolean takes(String type, boolean isOne, List<String> types) {
    return types.contains(type) && (isOne || types.size() == 1);
  }

  private void mapping(Value value, JsonNode rule) {
    if (!rule.has("properties")) {
      value
          .named()
          .values()
          .forEach(each -> goOn(value, () -> check(each, rule.path("additionalProperties"))));
      return;
    }
    List<String> names = new ArrayList<>();
    rule.path("properties").fieldNames().forEachRemaining(names::add);
    List<String> required = texts(rule.path("required"));
    Keys keys = value.keys(names);
    for (String name : names) {
      goOn(
          value,
          () -> {
            if (required.contains(name) || keys.has(name)) {
              check(keys.required(name), rule.path("properties").path(name));
            }
          });
    }
  }

  private static void goOn(Value near, Runnable check) {
    try {
      check.run();
    } catch (BadInputException e) {
      near.report(e);
    }
  }

  /** A rule with the keywords of those that it refers to, where it has none of its own. */
  private JsonNode flatten(JsonNode rule) {
    if (rule.has("$ref")) {
      return flatten(root.at(rule.path("$ref").asText().substring(1)));
    }
    ObjectNode whole = Json.object();
    rule.path("allOf").forEach(part -> whole.setAll((ObjectNode) flatten(part)));
    return whole.setAll((ObjectNode) rule);
  }

  private static List<String> texts(JsonNode oneOrMany) {
    List<String> texts = new ArrayList<>();
    oneOrMany.forEach(item -> texts.add(item.asText()));
    return oneOrMany.isTextual() ? List.of(oneOrMany.asText()) : texts;
  }
}
