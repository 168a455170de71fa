package org.scarp.sampler;

import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.estimator.Effort;
import org.scarp.sampler.estimator.Estimator;
import org.scarp.sampler.estimator.Repeats;
import org.scarp.sampler.estimator.SubsetSettings;
import org.scarp.sampler.estimator.SubsetSimulation;

/** The example of docs/library.md. */
final class LibraryExample {
  private LibraryExample() {}

  static Probability probability() {
    // A resistance of N(10, 1) against a load of N(4, 0.5): failure is a margin of 0 or less.
    LimitState margin = LimitState.of(2, x -> (10 + x[0]) - (4 + 0.5 * x[1]));
    Estimator subset = new SubsetSimulation(SubsetSettings.of(0, 200));
    Estimator toTenPercent = new Repeats(subset, Effort.until(3, 0.1, 1_000_000));
    Estimate estimate = toTenPercent.estimate(margin, 1);
    return estimate.probability();
  }
}
