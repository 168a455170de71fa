package org.scarp.results.summary;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.scarp.files.Json;
import org.scarp.sampler.estimate.Interval;
import org.scarp.sampler.estimate.Probability;

/**
 * A probability, as the keys {@code probability}, {@code cov} and {@code interval} of an object.
 */
final class ProbabilityJson {
  private ProbabilityJson() {}

  static ObjectNode put(ObjectNode json, Probability probability) {
    json.put("probability", probability.value());
    json.set("cov", Json.number(probability.cov()));
    Interval interval = probability.interval();
    if (interval == null) {
      json.putNull("interval");
    } else {
      json.putArray("interval").add(interval.low()).add(interval.high());
    }
    return json;
  }

  /** Its degrees of freedom are not stored. */
  static Probability read(JsonNode json) {
    JsonNode ends = json.path("interval");
    return new Probability(
        Json.real(json, "probability"),
        Json.real(json, "cov"),
        Double.NaN,
        ends.isArray() ? new Interval(ends.path(0).asDouble(), ends.path(1).asDouble()) : null);
  }
}
