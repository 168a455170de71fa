package org.scarp.sampler;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * How far a model must go. A model with exact responses need only heed {@code gradient}.
 *
 * @param thresholds the bracket must settle each of these; highest first
 * @param valuesBelow a response that may lie at or below this is wanted as a value
 * @param detailsBelow a response at or below this is wanted with its measures
 * @param width the width of a bracket that counts as a value, relative to its upper bound
 * @param gradient whether the details include the gradient
 */
public record Question(
    List<Double> thresholds,
    double valuesBelow,
    double detailsBelow,
    double width,
    boolean gradient) {
  public Question {
    if (Double.isNaN(valuesBelow) || Double.isNaN(detailsBelow) || !(width >= 0)) {
      throw new IllegalArgumentException("the limits must be numbers, and the width at least 0");
    }
    thresholds =
        thresholds.stream()
            .filter(Double::isFinite)
            .distinct()
            .sorted(Comparator.reverseOrder())
            .toList();
  }

  /** Only which side of a threshold the response lies on. */
  public static Question verdictAt(double threshold) {
    return new Question(
        List.of(threshold), Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, 1, false);
  }

  /** Every response as a value, to this relative width. */
  public static Question valueWithin(double width) {
    return new Question(
        List.of(), Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, width, false);
  }

  /**
   * The same, with the measures of a response at or below a limit, which is narrowed to a width.
   */
  public Question withDetails(double limit, double newWidth) {
    return new Question(thresholds, valuesBelow, limit, newWidth, gradient);
  }

  /** Of a response above this, it need only be known that it is. */
  public double highest() {
    return thresholds.stream().reduce(Math.max(valuesBelow, detailsBelow), Math::max);
  }

  /** The same, with a bracket that also settles this threshold. */
  public Question settling(double threshold) {
    return new Question(
        Stream.concat(thresholds.stream(), Stream.of(threshold)).toList(),
        valuesBelow,
        detailsBelow,
        width,
        gradient);
  }
}
