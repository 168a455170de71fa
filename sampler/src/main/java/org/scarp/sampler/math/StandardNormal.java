package org.scarp.sampler.math;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** Φ and its inverse. */
public final class StandardNormal {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private StandardNormal() {}

  public static double cumulative(double z) {
    return NORMAL.cumulativeProbability(z);
  }

  public static double quantile(double probability) {
    return NORMAL.inverseCumulativeProbability(Math.min(1, probability));
  }

  public static double density(double z) {
    return Reproducible.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }
}
