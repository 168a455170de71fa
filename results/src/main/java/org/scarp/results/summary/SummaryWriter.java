package org.scarp.results.summary;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.scarp.files.Json;
import org.scarp.model.key.Keyword;
import org.scarp.sampler.estimate.Bin;
import org.scarp.sampler.estimate.CurvePoint;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Level;
import org.scarp.sampler.estimate.Moments;
import org.scarp.sampler.work.Tally;

/** Writes summary.json. docs/results.md describes its keys; they are a promise to users. */
public final class SummaryWriter {
  private SummaryWriter() {}

  public static ObjectNode json(Summary summary) {
    Estimate estimate = summary.estimate();
    ObjectNode json = FormatVersion.newFile();
    json.put("name", summary.name());
    json.put("method", Keyword.of(summary.method()));
    json.put("target", summary.target());
    json.put("failure", summary.failure());
    ProbabilityJson.put(json, summary.probability());
    json.set("reliability_index", Json.number(summary.probability().reliabilityIndex()));
    json.put("upper_bound_only", summary.isUpperBoundOnly());
    summary.meshError().ifPresent(error -> put(json, error));
    summary.compliance().put(json);
    InsightsJson.put(json, summary.insights());
    json.put("model_calls", summary.modelCalls());
    json.put("repeats", summary.repeats());
    json.set("factor_of_safety", Json.number(summary.atMeans().factor()));
    json.set("at_mean_values", SolutionJson.of(summary.atMeans()));
    new TreeMap<>(estimate.diagnostics())
        .forEach((name, value) -> json.set(name, Json.number(value)));
    put(json.putObject("given_failure"), estimate.measures());
    summary.events().ifPresent(events -> put(json, events));
    Tally tally = estimate.tally();
    ObjectNode undecided = json.putObject("undecided").put("count", tally.undecided());
    tally.undecidedIds().forEach(undecided.putArray("realization_ids")::add);
    undecided.put("probability_if_failed", summary.probability().value());
    undecided.put("probability_if_stable", estimate.probabilityIfStable());
    json.putObject("crossed_bounds")
        .put("count", tally.crossings().count())
        .put("widest", tally.crossings().widest());
    summary.assumptions().forEach(json.putArray("assumptions")::add);
    summary.warnings().forEach(json.putArray("warnings")::add);
    list(json, "mesh_check", summary.meshCheck().entries(), SummaryWriter::put);
    list(json, "levels", estimate.levels(), SummaryWriter::put);
    list(json, "exceedance_curve", estimate.curve(), SummaryWriter::put);
    list(json, "histogram", estimate.histogram(), SummaryWriter::put);
    return json;
  }

  private static <T> void list(
      ObjectNode json, String key, List<T> items, BiConsumer<ObjectNode, T> writer) {
    ArrayNode array = json.putArray(key);
    items.forEach(item -> writer.accept(array.addObject(), item));
  }

  private static void put(ObjectNode json, Events events) {
    json.put("scenarios", events.scenarios());
    json.put("scenarios_reached", events.reached());
    json.put("representative_events", events.representative());
    list(json, "key_events", events.keyEvents(), SummaryWriter::put);
    if (!events.listed().isEmpty()) {
      list(json, "scenario_probabilities", events.listed(), SummaryWriter::put);
    }
  }

  private static void put(ObjectNode json, Events.KeyEvent key) {
    put(json, key.event());
    json.set("contribution", Json.number(key.contribution()));
    json.put("represents", key.represents());
  }

  private static void put(ObjectNode json, Events.Event event) {
    ProbabilityJson.put(
        json.put("scenario", event.scenario()).put("name", event.name()), event.probability());
    json.put("reached", event.reached());
  }

  private static void put(ObjectNode json, MeshCheck.Entry mesh) {
    json.put("element_size", mesh.elementSize()).put("elements", mesh.elements());
    json.set("factor_of_safety", Json.number(mesh.factor()));
    ProbabilityJson.put(json, mesh.probability());
    json.put("model_calls", mesh.calls());
  }

  private static void put(ObjectNode json, MeshError error) {
    json.put("lower_limit_only", error.lowerLimitOnly());
    ProbabilityJson.put(json.putObject("on_mesh"), error.onMesh());
    list(json, "refinement", error.meshes(), SummaryWriter::put);
  }

  private static void put(ObjectNode json, MeshError.Entry mesh) {
    json.put("element_size", mesh.elementSize()).put("elements", mesh.elements());
    ProbabilityJson.put(json, mesh.probability());
    json.put("pairs", mesh.pairs());
  }

  private static void put(ObjectNode json, CurvePoint point) {
    json.set("threshold", Json.number(point.threshold()));
    ProbabilityJson.put(json, point.probability());
  }

  private static void put(ObjectNode json, Bin bin) {
    json.set("from", Json.number(bin.from()));
    json.set("to", Json.number(bin.to()));
    put(json.put("count", bin.count()), bin.measures());
  }

  private static void put(ObjectNode json, Level level) {
    json.put("repeat", level.stage().repeat())
        .put("phase", level.stage().phase().key())
        .put("level", level.stage().level());
    json.set("threshold", Json.number(level.threshold()));
    json.put("trials", level.trials())
        .put("failures", level.failures())
        .put("weight", level.weight())
        .put("probability", level.probability());
    json.set("acceptance", Json.number(level.acceptance()));
    put(json, level.measures());
  }

  private static void put(ObjectNode json, Map<String, Moments> measures) {
    measures.forEach(
        (name, moments) -> {
          ObjectNode entry = json.putObject(name).put("count", moments.count());
          entry.set("mean", Json.number(moments.mean()));
          entry.set("sd", Json.number(moments.standardDeviation()));
          entry.set("min", Json.number(moments.min()));
          entry.set("max", Json.number(moments.max()));
        });
  }
}
