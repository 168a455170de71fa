package org.scarp.fem.solver;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How far a check must go.
 *
 * @param thresholds factors of safety that the bracket must not straddle; highest first
 * @param valuesBelow a factor of safety that may lie at or below this is narrowed to {@code width}
 * @param mechanismsBelow a slope that fails at this factor gets its mechanism
 * @param width relative to the upper bound
 * @param gradient whether the gradient comes with the mechanism
 */
public record Query(
    List<Double> thresholds,
    double valuesBelow,
    double mechanismsBelow,
    double width,
    boolean gradient) {
  /** The verdict at one factor, and nothing else. */
  public static Query verdictAt(double threshold) {
    return new Query(
        List.of(threshold), Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, 1, false);
  }

  OptionalDouble firstStraddled(double lower, double upper) {
    for (double threshold : thresholds) {
      if (lower <= threshold && threshold < upper) {
        return OptionalDouble.of(threshold);
      }
    }
    return OptionalDouble.empty();
  }

  static boolean isNarrow(double lower, double upper, double width) {
    return lower >= upper * (1 - width);
  }
}
