package org.scarp.driver.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.scarp.fem.solver.Stability;
import org.scarp.files.Json;
import org.scarp.ground.Point;
import org.scarp.model.study.FailureMeasures;
import org.scarp.results.replay.Replay;
import org.scarp.results.replay.StoredRealization;
import org.scarp.sampler.Bracket;

/** What {@code replay} prints. */
final class ReplayText {
  private ReplayText() {}

  static String of(Replay replay) {
    StoredRealization stored = replay.stored();
    StoredRealization.Place place = stored.place();
    List<String> lines = new ArrayList<>();
    lines.add("Realization " + stored.id());
    lines.add(
        line(
            "Place",
            "repeat %d, %s level %d, chain %d, step %d",
            place.repeat(),
            place.phase(),
            place.level(),
            place.chain(),
            place.step()));
    lines.add(
        replay.moves() == 0
            ? line("Lineage", "no parent")
            : line("Lineage", "draw %d, then %d accepted steps", place.ancestor(), replay.moves()));
    lines.add(verdict("Stored", stored.bracket(), stored.failedAtTarget(), replay));
    lines.add(verdict("Replayed", replay.verdict(), replay.fails(replay.verdict()), replay));
    if (stored.predicted()) {
      Bracket real = replay.response().bracket();
      lines.add(line("", "both are the network's"));
      lines.add(verdict("Real model", real, replay.fails(real), replay));
    }
    if (replay.details().modelFactor() != 1) {
      lines.add(line("Model factor", "%.4f", replay.details().modelFactor()));
    }
    Map<String, Double> measures = replay.response().measures();
    if (measures.containsKey(FailureMeasures.SLIDING_VOLUME)) {
      lines.add(
          line(
              "Sliding body",
              "volume %.4g, depth %.3g",
              measures.get(FailureMeasures.SLIDING_VOLUME),
              measures.getOrDefault(FailureMeasures.SLIDING_DEPTH, Double.NaN)));
    }
    String same =
        replay.compared().isEmpty()
            ? "the same random variables and verdict; no field is stored"
            : "the same random variables, " + String.join(", ", replay.compared()) + " and verdict";
    lines.add(
        replay.differences().isEmpty()
            ? "Confirmed: " + same + "."
            : "NOT confirmed: " + String.join("; ", replay.differences()) + ".");
    return String.join("\n", lines) + "\n";
  }

  private static String verdict(String label, Bracket bracket, boolean fails, Replay replay) {
    boolean capped = replay.details().isCapped() && bracket.lower() >= Stability.GREATEST;
    String value =
        capped
            ? "above " + Point.format(Stability.GREATEST)
            : bracket.lower() == bracket.upper()
                ? String.format(Locale.ROOT, "%.4f", bracket.lower())
                : String.format(Locale.ROOT, "%.4f to %.4f", bracket.lower(), bracket.upper());
    String word =
        bracket.undecidedAt(replay.target())
            ? "undecided, so counted as failed"
            : fails ? "fails" : "stands";
    String divided = replay.details().modelFactor() == 1 ? "" : " / model factor";
    return line(label, "factor of safety%s %s: %s at %s", divided, value, word, replay.target());
  }

  private static String line(String label, String format, Object... values) {
    return String.format(Locale.ROOT, "  %-14s", label)
        + String.format(Locale.ROOT, format, values);
  }

  static String json(Replay replay) {
    StoredRealization stored = replay.stored();
    ObjectNode json = Json.object().put("id", stored.id());
    json.put("confirmed", replay.differences().isEmpty());
    replay.differences().forEach(json.putArray("differences")::add);
    replay.compared().forEach(json.putArray("compared")::add);
    json.setAll((ObjectNode) Json.of(stored.place()));
    json.put("moves", replay.moves()).put("target", replay.target());
    json.put("predicted", stored.predicted());
    put(json.putObject("stored"), stored.bracket(), stored.failedAtTarget());
    put(json.putObject("replayed"), replay.verdict(), replay.fails(replay.verdict()));
    Bracket real = replay.response().bracket();
    double modelFactor = replay.details().modelFactor();
    json.set("factor_of_safety", Json.number(real.value() * modelFactor));
    if (modelFactor != 1) {
      json.set("model_factor", Json.number(modelFactor));
    }
    new TreeMap<>(replay.response().measures())
        .forEach((name, value) -> json.set(name, Json.number(value)));
    ObjectNode fields = json.putObject("fields");
    replay.fields().forEach((property, values) -> fields.set(property.key(), Json.of(values)));
    replay
        .details()
        .variableValues()
        .ifPresent(values -> json.set("wedge_variables", Json.of(values)));
    json.set("point", Json.of(replay.point()));
    return Json.text(json);
  }

  private static void put(ObjectNode json, Bracket bracket, boolean fails) {
    json.putArray("bracket").add(Json.number(bracket.lower())).add(Json.number(bracket.upper()));
    json.put("undecided", bracket.status() == Bracket.Status.UNDECIDED);
    json.put("failed_at_target", fails);
  }
}
