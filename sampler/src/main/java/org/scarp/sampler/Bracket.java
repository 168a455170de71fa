package org.scarp.sampler;

/**
 * What is known of a response: it lies between two bounds. An exact value has width zero.
 *
 * <p>A model must narrow the bracket of a point along one path, whatever it is asked. A second look
 * at the point then never contradicts the first.
 */
public record Bracket(double lower, double upper, Status status) {
  /** Why the model stopped. */
  public enum Status {
    /** It had answered the question, and could go on. */
    PARTIAL,
    /** It reached its tolerance, so the midpoint decides. */
    FINAL,
    /** It gave up. Thresholds inside the bracket count as failed, and are reported. */
    UNDECIDED
  }

  /** A bound that is NaN says nothing, and makes the bracket undecided. */
  public Bracket {
    if (Double.isNaN(lower) || Double.isNaN(upper)) {
      lower = Double.NEGATIVE_INFINITY;
      upper = Double.POSITIVE_INFINITY;
      status = Status.UNDECIDED;
    }
    if (lower > upper) {
      throw new IllegalArgumentException(
          "the lower bound " + lower + " is above the upper one, " + upper);
    }
  }

  public static Bracket exact(double value) {
    return new Bracket(value, value, Status.FINAL);
  }

  /** A value that lies on the side of the verdict, for every threshold that is settled. */
  public double value() {
    if (status == Status.UNDECIDED || lower == upper) {
      return lower;
    }
    return lower == Double.NEGATIVE_INFINITY ? upper : lower + (upper - lower) / 2;
  }

  /** The same, but where the midpoint decides, only that. */
  public Bracket settled() {
    return status == Status.FINAL ? exact(value()) : this;
  }

  public boolean straddles(double threshold) {
    return lower <= threshold && threshold < upper;
  }

  /** Whether asking the model again about this threshold would be pointless. */
  public boolean settles(double threshold) {
    return status != Status.PARTIAL || !straddles(threshold);
  }

  /** Whether the model gave up without telling the side of this threshold. */
  public boolean undecidedAt(double threshold) {
    return status == Status.UNDECIDED && straddles(threshold);
  }
}
