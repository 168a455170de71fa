package org.scarp.sampler.estimate;

/** A 95% confidence interval for a probability. */
public record Interval(double low, double high) {
  public boolean contains(double probability) {
    return low <= probability && probability <= high;
  }

  public boolean overlaps(Interval other) {
    return low <= other.high && other.low <= high;
  }
}
