package org.scarp.sampler.estimator;

import java.util.List;
import java.util.Optional;

/**
 * How long to go on: for a number of units (draws or repeats), and then until an accuracy.
 *
 * @param targetCovs the accuracies to reach in turn, falling. A run with a further one starts with
 *     the same batches as a run without it, and so can continue it
 * @param maxCalls no batch starts that would take the model calls past this
 */
public record Effort(int units, List<Double> targetCovs, long maxCalls) {
  public Effort {
    targetCovs = List.copyOf(targetCovs);
    if (units < 1 || !targetCovs.stream().allMatch(cov -> cov > 0) || maxCalls < 1) {
      throw new IllegalArgumentException("units, targetCovs and maxCalls must be positive");
    }
  }

  /** A fixed number of units. */
  public static Effort of(int units) {
    return new Effort(units, List.of(), Long.MAX_VALUE);
  }

  /** At least this many units, and then as many as the accuracy takes. */
  public static Effort until(int units, double targetCov, long maxCalls) {
    return new Effort(units, List.of(targetCov), maxCalls);
  }

  /**
   * The size of the next batch; 0 to stop. It is fixed from earlier batches alone and aims a little
   * past the target, because stopping the moment the CoV looks good would favour low estimates.
   */
  int nextBatch(long done, double cov, long calls, double callsPerUnit) {
    double wanted = (double) (units - done);
    Optional<Double> target = firstMissedBy(cov);
    if (wanted <= 0 && target.isPresent()) {
      double ratio = Double.isNaN(cov) ? 2 : cov / target.get();
      wanted = (double) done * Math.max(0.1, Math.min(3, 1.05 * ratio * ratio - 1));
    }
    double affordable = Math.floor((double) (maxCalls - calls) / callsPerUnit);
    return (int) Math.max(0, Math.min(Math.ceil(wanted), affordable));
  }

  private Optional<Double> firstMissedBy(double cov) {
    return targetCovs.stream().filter(target -> !(cov <= target)).findFirst();
  }

  /** A warning, if the run ended short of its accuracy. */
  Optional<String> shortfall(double cov) {
    return firstMissedBy(cov)
        .map(target -> "The run reached its limit before the target CoV of " + target + ".");
  }
}
