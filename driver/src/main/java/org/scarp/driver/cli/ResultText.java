package org.scarp.driver.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.scarp.driver.model.SlopeResponse;
import org.scarp.ground.Point;

/** A result as a few aligned lines. */
final class ResultText {
  private final StringBuilder text = new StringBuilder();

  ResultText(String title) {
    text.append(plain(title)).append('\n');
  }

  /** A user's text, without the control characters that a terminal would obey. */
  static String plain(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  static String of(JsonNode summary, String folder) {
    ResultText text = new ResultText(summary.path("name").asText());
    String event =
        "that the factor of safety is at most " + Point.format(summary.path("target").asDouble());
    JsonNode interval = summary.path("interval");
    if (summary.path("upper_bound_only").asBoolean()) {
      text.row("Probability of failure", "below %.2e %s", interval.path(1).asDouble(), event);
      text.row("", "an upper bound: no failure was seen");
    } else {
      text.row("Probability of failure", "%.2e %s", summary.path("probability").asDouble(), event);
      if (interval.isArray()) {
        text.row(
            "95% interval",
            "%.2e to %.2e (CoV %.3f; sampling error only)",
            interval.path(0).asDouble(),
            interval.path(1).asDouble(),
            summary.path("cov").asDouble());
      }
    }
    text.figure(summary, "reliability_index", "Reliability index", "%.2f");
    if (summary.has("cov_lower")) {
      text.row(
          "CoV bounds of one run",
          "%.2f to %.2f",
          summary.path("cov_lower").asDouble(),
          summary.path("cov_upper").asDouble());
    }
    text.figure(summary, "effective_sample_size", "Effective sample size", "%,.0f failures");
    text.figure(summary, "factor_of_safety", "Factor of safety", "%.3f at mean values");
    if (summary.path("response_mean").isNumber()) {
      text.row(
          "Its distribution",
          "mean %.3f, standard deviation %.3f",
          summary.path("response_mean").asDouble(),
          summary.path("response_sd").asDouble());
    }
    JsonNode given = summary.path("given_failure");
    if (given.has(SlopeResponse.SLIDING_VOLUME)) {
      text.slidingBody("Mean sliding body", name -> given.path(name).path("mean").asDouble());
    }
    for (JsonNode mesh : summary.path("mesh_check")) {
      text.row(
          "Mesh check",
          "element size %.3g: factor of safety %.3f, probability %.2e (CoV %.2f)",
          mesh.path("element_size").asDouble(),
          mesh.path("factor_of_safety").asDouble(),
          mesh.path("probability").asDouble(),
          mesh.path("cov").asDouble(Double.NaN));
    }
    int repeats = summary.path("repeats").asInt();
    text.row(
        "Method",
        "%s, %,d model calls%s",
        summary.path("method").asText(),
        summary.path("model_calls").asLong(),
        repeats > 1 ? " in " + repeats + " repeats" : "");
    text.row("Results", "%s", plain(folder));
    List<String> notes = new ArrayList<>();
    summary.path("assumptions").forEach(note -> notes.add(note.asText()));
    return text.notes(notes).toString();
  }

  private void figure(JsonNode summary, String key, String label, String format) {
    if (summary.path(key).isNumber()) {
      row(label, format, summary.path(key).asDouble());
    }
  }

  void slidingBody(String label, ToDoubleFunction<String> measure) {
    double depth = measure.applyAsDouble(SlopeResponse.SLIDING_DEPTH);
    row(
        label,
        "volume %.1f per unit length, reaching %.2f %s the toe",
        measure.applyAsDouble(SlopeResponse.SLIDING_VOLUME),
        Math.abs(depth),
        depth < 0 ? "above" : "below");
  }

  @SuppressWarnings(
      "AnnotateFormatMethod") // The annotation would be a dependency for this line alone.
  void row(String label, String format, Object... values) {
    text.append(String.format(Locale.ROOT, "  %-24s", label))
        .append(String.format(Locale.ROOT, format, values))
        .append('\n');
  }

  ResultText notes(List<String> notes) {
    notes.forEach(note -> text.append("Note: ").append(note).append('\n'));
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
