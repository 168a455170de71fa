package org.scarp.sampler.estimate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.scarp.sampler.math.StandardNormal;

/**
 * Where a probability that depends on one value passes a required one. Between two trials the
 * reliability index is taken to be straight.
 *
 * @param trials by value
 */
public record Crossing(NavigableMap<Double, Probability> trials, double required) {
  private static final int MOST_TRIALS = 14;

  /** An index beyond this is known too poorly to interpolate by. */
  private static final double FARTHEST = 9;

  /**
   * In the index: near enough for a method without an interval, and the least half-width of any.
   */
  private static final double CLOSE = 0.005;

  /** The values at which the required probability lies within the interval. */
  public record Span(double from, double to) {}

  /**
   * Tries both ends of a range, closes in, and then tries a value to either side of the interval.
   */
  public static Crossing search(
      double from, double to, double required, DoubleFunction<Probability> trial) {
    Crossing sofar = new Crossing(new TreeMap<>(), required);
    sofar.trials.put(from, trial.apply(from));
    sofar.trials.put(to, trial.apply(to));
    for (OptionalDouble next = sofar.next();
        next.isPresent() && sofar.trials.size() < MOST_TRIALS;
        next = sofar.next()) {
      sofar.trials.put(next.getAsDouble(), trial.apply(next.getAsDouble()));
    }
    return sofar;
  }

  /**
   * Empty if no trial lies on the other side of the requirement than another, or if they are too
   * rough.
   */
  public OptionalDouble value() {
    return isTooRough() ? OptionalDouble.empty() : crossings(Probability::value).findFirst();
  }

  /** Whether a trial saw no failure, and still cannot tell that it meets the requirement. */
  public boolean isTooRough() {
    return trials.values().stream()
        .anyMatch(each -> each.value() == 0 && each.upperEnd() > required);
  }

  /**
   * It ends at the range's end if that may still meet the requirement, and may not. Empty without
   * intervals, or if none holds it.
   */
  public Optional<Span> interval() {
    if (isTooRough() || trials.values().stream().anyMatch(each -> each.interval() == null)) {
      return Optional.empty();
    }
    DoubleSummaryStatistics ends =
        Stream.of(
                crossings(Probability::upperEnd),
                crossings(Crossing::lowerEnd),
                trials.entrySet().stream()
                    .filter(each -> holds(each.getValue()))
                    .mapToDouble(Map.Entry::getKey))
            .flatMapToDouble(each -> each)
            .summaryStatistics();
    return ends.getCount() == 0
        ? Optional.empty()
        : Optional.of(new Span(ends.getMin(), ends.getMax()));
  }

  /** Whether a higher value is the safer. */
  public boolean fallsWithValue() {
    return trials.lastEntry().getValue().value() < trials.firstEntry().getValue().value();
  }

  private static double lowerEnd(Probability probability) {
    Interval ends = probability.interval();
    return ends == null ? probability.value() : ends.low();
  }

  private boolean holds(Probability probability) {
    return excess(lowerEnd(probability)) > -CLOSE && excess(probability.upperEnd()) < CLOSE;
  }

  /** By how much an index is above the required one. */
  private double excess(double probability) {
    return Math.max(-FARTHEST, Math.min(FARTHEST, -StandardNormal.quantile(probability)))
        + StandardNormal.quantile(required);
  }

  /** Each trial but the last, if the figure passes the requirement between it and the next. */
  private DoubleStream brackets(ToDoubleFunction<Probability> figure) {
    return trials.headMap(trials.lastKey()).keySet().stream()
        .mapToDouble(value -> value)
        .filter(
            value ->
                (excessAt(value, figure) < 0) != (excessAt(trials.higherKey(value), figure) < 0));
  }

  private double excessAt(double value, ToDoubleFunction<Probability> figure) {
    return excess(figure.applyAsDouble(Objects.requireNonNull(trials.get(value))));
  }

  private DoubleStream crossings(ToDoubleFunction<Probability> figure) {
    return brackets(figure)
        .map(
            low -> {
              double high = trials.higherKey(low);
              return low
                  + (high - low)
                      * excessAt(low, figure)
                      / (excessAt(low, figure) - excessAt(high, figure));
            });
  }

  private OptionalDouble next() {
    if (value().isEmpty()) {
      return OptionalDouble.empty();
    }
    DoubleStream candidates =
        trials.values().stream().anyMatch(this::holds)
            ? besideTheInterval()
            : DoubleStream.of(closer());
    return candidates
        .filter(each -> each > trials.firstKey() && each < trials.lastKey())
        .map(this::rounded)
        .filter(each -> !trials.containsKey(each))
        .findFirst();
  }

  /**
   * By the straight line, but not at the very end of its bracket, where a curve would make it
   * creep.
   */
  private double closer() {
    double low = brackets(Probability::value).findFirst().orElseThrow();
    double high = trials.higherKey(low);
    boolean known =
        DoubleStream.of(low, high)
            .allMatch(
                each ->
                    Math.abs(Objects.requireNonNull(trials.get(each)).reliabilityIndex())
                        < FARTHEST);
    double margin = (known ? 0.03 : 0.5) * (high - low);
    return Math.max(low + margin, Math.min(high - margin, value().orElseThrow()));
  }

  /** An end of the interval is only as good as the trials that it lies between are near. */
  private DoubleStream besideTheInterval() {
    return interval().stream()
        .flatMapToDouble(
            span -> {
              double width = span.to - span.from;
              return DoubleStream.of(span.from - width / 2, span.to + width / 2)
                  .filter(
                      beyond ->
                          trials
                              .subMap(
                                  beyond - (beyond < span.from ? 2 : 0.5) * width,
                                  beyond + (beyond < span.from ? 0.5 : 2) * width)
                              .values()
                              .stream()
                              .allMatch(this::holds));
            });
  }

  /** To a hundredth or so of the gap that it lies in, which keeps a value short enough to read. */
  private double rounded(double value) {
    int decimals =
        2 - (int) Math.floor(Math.log10(trials.ceilingKey(value) - trials.lowerKey(value)));
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }
}
