package org.scarp.results.summary;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.scarp.files.Json;
import org.scarp.model.analysis.Insights;

/** The keys of a summary for the fragility curve, a survived load and the influences. */
final class InsightsJson {
  private InsightsJson() {}

  static void put(ObjectNode json, Insights insights) {
    put(json, insights.fragility());
    insights
        .survived()
        .ifPresent(
            survived -> {
              put(
                  ProbabilityJson.put(json.putObject("before_survival"), survived.before()),
                  survived.fragilityBefore());
              ProbabilityJson.put(json.putObject("survival"), survived.survival());
            });
    insights
        .influence()
        .ifPresent(
            influence -> {
              put(json.putArray("influence"), "share", influence.shares());
              ObjectNode failure =
                  json.putObject("most_likely_failure").put("reliability_index", influence.index());
              put(failure.putArray("values"), "value", influence.values());
            });
  }

  private static void put(ObjectNode json, List<Insights.AtLevel> curve) {
    for (Insights.AtLevel each : curve) {
      ProbabilityJson.put(
              json.withArray("fragility").addObject().put("level", each.level()),
              each.probability())
          .put("return_period", each.years())
          .put("share", each.share());
    }
  }

  private static void put(ArrayNode list, String key, List<Insights.Named> figures) {
    figures.forEach(
        each -> list.addObject().put("name", each.name()).set(key, Json.number(each.figure())));
  }

  static Insights read(JsonNode json) {
    JsonNode before = json.path("before_survival");
    JsonNode failure = json.path("most_likely_failure");
    return new Insights(
        curve(json),
        before.isObject()
            ? Optional.of(
                new Insights.Survived(
                    ProbabilityJson.read(before),
                    curve(before),
                    ProbabilityJson.read(json.path("survival"))))
            : Optional.empty(),
        failure.isObject()
            ? Optional.of(
                new Insights.Influence(
                    named(json.path("influence"), "share"),
                    Json.real(failure, "reliability_index"),
                    named(failure.path("values"), "value")))
            : Optional.empty());
  }

  private static List<Insights.AtLevel> curve(JsonNode json) {
    return Json.list(
        json.path("fragility"),
        each ->
            new Insights.AtLevel(
                Json.real(each, "level"),
                Json.real(each, "return_period"),
                ProbabilityJson.read(each),
                Json.real(each, "share")));
  }

  private static List<Insights.Named> named(JsonNode list, String key) {
    return Json.list(
        list, each -> new Insights.Named(each.path("name").asText(), Json.real(each, key)));
  }
}
