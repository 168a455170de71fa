package org.scarp.results.summary;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.scarp.files.Json;
import org.scarp.sampler.estimate.Crossing;
import org.scarp.sampler.estimate.Probability;

/**
 * The value of one key at which a study has its required probability.
 *
 * @param trials by the key's value
 */
public record Design(String key, NavigableMap<Double, Member> trials) {
  public Summary first() {
    return trials.firstEntry().getValue().summary();
  }

  public Crossing crossing() {
    NavigableMap<Double, Probability> found = new TreeMap<>();
    trials.forEach((value, trial) -> found.put(value, trial.summary().trusted()));
    return new Crossing(found, first().requirement().perSection().orElseThrow());
  }

  /** The answer. */
  public String sentence(DoubleFunction<String> probability) {
    Crossing crossing = crossing();
    String required =
        "required probability of " + probability.apply(crossing.required()) + " for the section";
    if (crossing.value().isEmpty()) {
      return "The "
          + required
          + " "
          + atEnd(trials.firstKey())
          + ", and "
          + atEnd(trials.lastKey())
          + ". Try another range.";
    }
    String answer =
        "The "
            + required
            + " is reached at "
            + key
            + " = "
            + number(crossing.value().getAsDouble());
    return answer
        + crossing
            .interval()
            .map(
                span ->
                    ", with a 95% interval of "
                        + number(span.from())
                        + " to "
                        + number(span.to())
                        + ". "
                        + safeSide(crossing, span))
            .orElse(", by a method that has no interval.");
  }

  private String atEnd(double value) {
    Summary summary = Objects.requireNonNull(trials.get(value)).summary();
    return summary.compliance().judgement().orElseThrow().words()
        + " at "
        + key
        + " = "
        + number(value);
  }

  private String safeSide(Crossing crossing, Crossing.Span span) {
    boolean up = crossing.fallsWithValue();
    if (up ? span.to() >= trials.lastKey() : span.from() <= trials.firstKey()) {
      return "That interval reaches the end of the range, so no value in it is sure to meet the requirement.";
    }
    return "To be sure of meeting it, take "
        + (up ? number(span.to()) + " or more." : number(span.from()) + " or less.");
  }

  /** With as many decimals as the range calls for. */
  public String number(double value) {
    int decimals =
        Math.max(0, 3 - (int) Math.floor(Math.log10(trials.lastKey() - trials.firstKey())));
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Those of the two trials that the answer lies between, or else of the ends. */
  public List<String> warnings() {
    OptionalDouble value = crossing().value();
    return Member.warnings(
        Stream.of(
                trials.floorEntry(value.orElse(trials.firstKey())),
                trials.ceilingEntry(value.orElse(trials.lastKey())))
            .distinct()
            .map(Map.Entry::getValue)
            .toList());
  }

  public ObjectNode json() {
    Crossing crossing = crossing();
    ObjectNode json =
        FormatVersion.newFile()
            .put("name", first().name())
            .put("key", key)
            .put("required_probability", crossing.required());
    json.set("value", Json.number(crossing.value().orElse(Double.NaN)));
    crossing
        .interval()
        .ifPresentOrElse(
            span -> json.putArray("interval").add(span.from()).add(span.to()),
            () -> json.putNull("interval"));
    ArrayNode list = json.putArray(Member.STUDIES);
    trials.forEach((value, trial) -> trial.putIn(list).put("value", value));
    warnings().forEach(json.putArray("warnings")::add);
    return json;
  }
}
