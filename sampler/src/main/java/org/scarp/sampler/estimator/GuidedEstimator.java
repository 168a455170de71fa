package org.scarp.sampler.estimator;

import java.util.Set;
import org.scarp.sampler.Capability;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.work.Runner;

/** An estimator that starts from a {@link Guide}, which other work can then use too. */
public sealed interface GuidedEstimator extends Estimator permits GuidedSampling, Form {
  /** The settings of that subset simulation, which also set the target. */
  SubsetSettings guide();

  /** The rest of a run whose guide has been found. */
  Estimate after(Guide found, Runner runner, long seed, int repeat);

  @Override
  default Set<Capability> needs() {
    return Set.of(Capability.GRADIENT);
  }

  @Override
  default Estimate estimate(Runner runner, long seed, int repeat) {
    return after(Guide.find(runner, guide(), seed, repeat), runner, seed, repeat);
  }
}
