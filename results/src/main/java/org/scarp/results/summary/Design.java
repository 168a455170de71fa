package org.scarp.results.summary;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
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
    if (crossing.isTooRough()) {
      return "The "
          + required
          + " is too small for these trials: one saw no failure, and bounds its probability only above that. Use the method guided, or more samples.";
    }
    if (crossing.value().isEmpty()) {
      return "The "
          + required
          + " "
          + atEnd(trials.firstKey())
          + ", and "
          + atEnd(trials.lastKey())
          + ". Try another range.";
    }
    double value = crossing.value().getAsDouble();
    Optional<Crossing.Span> interval = crossing.interval();
    double width =
        interval
            .map(span -> span.to() - span.from())
            .filter(each -> each > 0)
            .orElse((trials.lastKey() - trials.firstKey()) / 1000);
    int decimals = 1 - (int) Math.floor(Math.log10(width));
    String answer =
        "The "
            + required
            + " is reached at "
            + key
            + " = "
            + rounded(value, decimals, RoundingMode.HALF_EVEN);
    if (interval.isEmpty()) {
      return answer + ", by a method that has no interval.";
    }
    // Outward, so that the sure end stays sure.
    String from = rounded(interval.get().from(), decimals, RoundingMode.FLOOR);
    String to = rounded(interval.get().to(), decimals, RoundingMode.CEILING);
    boolean up = crossing.fallsWithValue();
    boolean open =
        up ? interval.get().to() >= trials.lastKey() : interval.get().from() <= trials.firstKey();
    return answer
        + ", with a 95% interval of "
        + from
        + " to "
        + to
        + ". "
        + (open
            ? "That interval reaches the end of the range, so no value in it is sure to meet the requirement."
            : "To be sure of meeting it, take " + (up ? to + " or more." : from + " or less."));
  }

  private static String rounded(double value, int decimals, RoundingMode mode) {
    return BigDecimal.valueOf(value).setScale(decimals, mode).toPlainString();
  }

  private String atEnd(double value) {
    Summary summary = Objects.requireNonNull(trials.get(value)).summary();
    return summary.compliance().judgement().orElseThrow().words()
        + " at "
        + key
        + " = "
        + number(value);
  }

  /** A trial's value, in full. */
  public static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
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
