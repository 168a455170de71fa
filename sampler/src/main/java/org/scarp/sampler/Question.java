package org.scarp.sampler;

import java.util.Comparator;
import java.util.List;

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
    thresholds =
        thresholds.stream()
            .filter(Double::isFinite)
            .distinct()
            .sorted(Comparator.reverseOrder())
            .toList();
  }
}
