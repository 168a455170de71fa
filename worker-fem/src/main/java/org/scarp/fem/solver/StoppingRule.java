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
 * @param settles whether a wanted check goes on until its {@link Stability#estimate} has settled,
 *     whatever the solver's tolerance
 */
public record StoppingRule(
    List<Double> thresholds,
    double valuesBelow,
    double mechanismsBelow,
    double width,
    Detail detail,
    boolean settles) {
  public StoppingRule(
      List<Double> thresholds,
      double valuesBelow,
      double mechanismsBelow,
      double width,
      Detail detail) {
    this(thresholds, valuesBelow, mechanismsBelow, width, detail, false);
  }

  /** An estimate of any factor of safety that may lie below a limit, with its mechanism. */
  public static StoppingRule estimatesBelow(double limit, double width, Detail detail) {
    return new StoppingRule(List.of(), limit, limit, width, detail, true);
  }

  /** What a slope that fails is given. */
  public enum Detail {
    MECHANISM,
    MECHANISM_AND_GRADIENT
  }

  /** Shear strength reduction to the solver's own tolerance, with the mechanism. */
  public static final StoppingRule AT_TOLERANCE =
      new StoppingRule(
          List.of(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, Detail.MECHANISM);

  /** The verdict at one factor, and nothing else. */
  public static StoppingRule verdictAt(double threshold) {
    return new StoppingRule(
        List.of(threshold),
        Double.NEGATIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        1,
        Detail.MECHANISM);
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
