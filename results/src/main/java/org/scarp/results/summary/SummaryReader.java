package org.scarp.results.summary;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.scarp.files.Json;
import org.scarp.model.analysis.AnalysisMethod;
import org.scarp.model.key.Keyword;
import org.scarp.sampler.estimate.Bin;
import org.scarp.sampler.estimate.CurvePoint;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Level;
import org.scarp.sampler.estimate.Moments;
import org.scarp.sampler.work.Stage;
import org.scarp.sampler.work.Tally;

/** Reads the summary.json of any released format. A figure that is null there is NaN here. */
public final class SummaryReader {
  /** Any other figure at the top belongs to the method. */
  private static final Set<String> COMMON_FIGURES =
      Set.of(
          "format_version",
          "target",
          "probability",
          "cov",
          "interval",
          "reliability_index",
          "model_calls",
          "repeats",
          "factor_of_safety",
          "scenarios",
          "scenarios_reached",
          "representative_events");

  private SummaryReader() {}

  /** Empty if Scarp cannot have written it. */
  public static Optional<Summary> read(JsonNode json) {
    try {
      return json.path("probability").isNumber() ? Optional.of(summary(json)) : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static Summary summary(JsonNode json) {
    MeshCheck meshCheck = new MeshCheck(Json.list(json.path("mesh_check"), SummaryReader::mesh));
    return new Summary(
        json.path("name").asText(),
        Keyword.parse(AnalysisMethod.class, json.path("method").asText()),
        Json.real(json, "target"),
        json.path("failure").asText(),
        estimate(json, json.path("model_calls").asLong() - meshCheck.furtherCalls()),
        SolutionJson.read(Json.real(json, "factor_of_safety"), json.path("at_mean_values")),
        json.has("key_events") ? Optional.of(events(json)) : Optional.empty(),
        Json.list(json.path("assumptions"), JsonNode::asText),
        meshCheck,
        json.path("refinement").isEmpty() ? Optional.empty() : Optional.of(meshError(json)),
        InsightsJson.read(json),
        Compliance.requirementIn(json));
  }

  private static MeshError meshError(JsonNode json) {
    return new MeshError(
        Json.list(
            json.path("refinement"),
            mesh ->
                new MeshError.Entry(
                    Json.real(mesh, "element_size"),
                    mesh.path("elements").asInt(),
                    ProbabilityJson.read(mesh),
                    mesh.path("pairs").asLong())),
        json.path("lower_limit_only").asBoolean());
  }

  private static Estimate estimate(JsonNode json, long calls) {
    JsonNode undecided = json.path("undecided");
    JsonNode crossed = json.path("crossed_bounds");
    Map<String, Double> diagnostics = Json.figures(json);
    diagnostics.keySet().removeAll(COMMON_FIGURES);
    return new Estimate(
        ProbabilityJson.read(json),
        Json.real(undecided, "probability_if_failed")
            - Json.real(undecided, "probability_if_stable"),
        new Tally(
            calls,
            undecided.path("count").asLong(),
            Json.list(undecided.path("realization_ids"), JsonNode::asLong),
            new Tally.Crossings(crossed.path("count").asLong(), crossed.path("widest").asDouble())),
        Json.list(json.path("levels"), SummaryReader::level),
        measures(json.path("given_failure")),
        Json.list(
            json.path("exceedance_curve"),
            point -> new CurvePoint(Json.real(point, "threshold"), ProbabilityJson.read(point))),
        Json.list(
            json.path("histogram"),
            bin ->
                new Bin(
                    Json.real(bin, "from"),
                    Json.real(bin, "to"),
                    bin.path("count").asLong(),
                    measures(bin))),
        diagnostics,
        Json.list(json.path("warnings"), JsonNode::asText));
  }

  private static Events events(JsonNode json) {
    return new Events(
        json.path("scenarios").asInt(),
        json.path("scenarios_reached").asLong(),
        json.path("representative_events").asInt(),
        Json.list(
            json.path("key_events"),
            key ->
                new Events.KeyEvent(
                    event(key), Json.real(key, "contribution"), key.path("represents").asInt())),
        Json.list(json.path("scenario_probabilities"), SummaryReader::event));
  }

  private static Events.Event event(JsonNode json) {
    return new Events.Event(
        json.path("scenario").asInt(),
        json.path("name").asText(),
        ProbabilityJson.read(json),
        json.path("reached").asBoolean());
  }

  private static MeshCheck.Entry mesh(JsonNode json) {
    return new MeshCheck.Entry(
        Json.real(json, "element_size"),
        json.path("elements").asInt(),
        Json.real(json, "factor_of_safety"),
        ProbabilityJson.read(json),
        json.path("model_calls").asLong());
  }

  private static Level level(JsonNode json) {
    return new Level(
        stage(json.path("repeat").asInt(), json.path("phase").asText(), json.path("level").asInt()),
        Json.real(json, "threshold"),
        json.path("trials").asLong(),
        json.path("failures").asLong(),
        Json.real(json, "weight"),
        Json.real(json, "probability"),
        Json.real(json, "acceptance"),
        measures(json));
  }

  /** A level's key in the summary and the datasets, which do not hold the seed. */
  public static Stage stage(int repeat, String phase, int level) {
    return new Stage(0, repeat, Keyword.parse(Stage.Phase.class, phase), level);
  }

  private static Map<String, Moments> measures(JsonNode json) {
    Map<String, Moments> measures = new TreeMap<>();
    json.fieldNames()
        .forEachRemaining(
            name -> {
              JsonNode each = json.get(name);
              if (each.isObject()) {
                measures.put(
                    name,
                    new Moments(
                        each.path("count").asLong(),
                        Json.real(each, "mean"),
                        Json.real(each, "sd"),
                        Json.real(each, "min"),
                        Json.real(each, "max")));
              }
            });
    return measures;
  }
}
