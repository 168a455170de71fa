package org.scarp.sampler.estimator;

import java.util.Optional;

/**
 * How long to go on: for a number of units (draws or repeats), and then until an accuracy.
 *
 * @param targetCov infinite for none
 * @param maxCalls no batch starts that would take the model calls past this
 */
public record Effort(int units, double targetCov, long maxCalls) {
  public Effort {
    if (units < 1 || !(targetCov > 0) || maxCalls < 1) {
      throw new IllegalArgumentException("units, targetCov and maxCalls must be positive");
    }
  }

  /** A fixed number of units. */
  public static Effort of(int units) {
    return new Effort(units, Double.POSITIVE_INFINITY, Long.MAX_VALUE);
  }

  /**
   * The size of the next batch; 0 to stop. It is fixed from earlier batches alone and aims a little
   * past the target, because stopping the moment the CoV looks good would favour low estimates.
   */
  int nextBatch(long done, double cov, long calls, double callsPerUnit) {
    double wanted = (double) (units - done);
    if (wanted <= 0 && !isMetBy(cov)) {
      double ratio = Double.isNaN(cov) ? 2 : cov / targetCov;
      wanted = (double) done * Math.max(0.1, Math.min(3, 1.05 * ratio * ratio - 1));
    }
    double affordable = Math.floor((double) (maxCalls - calls) / callsPerUnit);
    return (int) Math.max(0, Math.min(Math.ceil(wanted), affordable));
  }

  boolean isMetBy(double cov) {
    return targetCov == Double.POSITIVE_INFINITY || cov <= targetCov;
  }

  /** A warning, if the run ended short of its accuracy. */
  Optional<String> shortfall(double cov) {
    return isMetBy(cov)
        ? Optional.empty()
        : Optional.of("The run reached its limit before the target CoV of " + targetCov + ".");
  }
}
