package org.scarp.driver.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.scarp.sampler.estimator.Effort;
import org.scarp.sampler.estimator.Estimator;
import org.scarp.sampler.estimator.Fosm;
import org.scarp.sampler.estimator.Repeats;

/**
 * How the probability is estimated.
 *
 * @param effort in draws for a method that draws until it is accurate, and otherwise in repeats
 * @param single one run, given its effort
 * @param statesHeld the most points of standard normal space that one run holds on the driver
 * @param leastSamples the fewest samples that one run takes
 * @param meshRatio the ratio of element sizes in the mesh check; 0 for no check
 */
public record Analysis(
    Method method,
    double target,
    long seed,
    int repeats,
    Effort effort,
    Function<Effort, Estimator> single,
    long statesHeld,
    long leastSamples,
    double meshRatio) {

  public Optional<Double> targetCov() {
    return effort.targetCovs().stream().findFirst();
  }

  /** FOSM from gradients works with means and deviations alone. */
  public boolean linearizesAtMeans() {
    return single.apply(effort) instanceof Fosm.FromGradient;
  }

  public Estimator estimator() {
    return estimator(effort.targetCovs(), 0);
  }

  /**
   * The estimator of a study that may have been extended.
   *
   * @param targetCovs every target that the study has had
   * @param repeatsBegun the repeats that it had begun before its last extension
   */
  public Estimator estimator(List<Double> targetCovs, int repeatsBegun) {
    int least = Math.max(repeats, repeatsBegun);
    if (method.drawsUntilAccurate()) {
      return new Repeats(
          single.apply(new Effort(effort.units(), targetCovs, effort.maxCalls())),
          Effort.of(least));
    }
    return new Repeats(
        single.apply(effort),
        new Effort(Math.max(least, effort.units()), effort.targetCovs(), effort.maxCalls()));
  }
}
