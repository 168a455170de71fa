package org.scarp.model.analysis;

import java.util.Optional;
import org.scarp.model.key.Range;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.estimator.Effort;
import org.scarp.sampler.estimator.Estimator;
import org.scarp.sampler.estimator.Guide;
import org.scarp.sampler.estimator.GuidedEstimator;
import org.scarp.sampler.estimator.Repeats;
import org.scarp.sampler.work.Runner;

/**
 * How the probability is estimated.
 *
 * @param effort in draws for a method that draws until it is accurate, and otherwise in repeats
 * @param meshRatio the ratio of element sizes in the mesh check; 0 for no check
 */
public record Analysis(
    Estimation estimation,
    long seed,
    int repeats,
    Effort effort,
    double meshRatio,
    Refining refining) {
  public static final int MAX_REPEATS = 1000;
  public static final Range MESH_RATIO = Range.from(1.1, 4);

  public Analysis {
    Range.from(1, MAX_REPEATS).require("analysis.repeats", repeats);
    if (meshRatio != 0) {
      MESH_RATIO.require("analysis.mesh_check_ratio", meshRatio);
    }
  }

  public Analysis with(Refining other) {
    return new Analysis(estimation, seed, repeats, effort, meshRatio, other);
  }

  public boolean refines() {
    return refining == Refining.ON;
  }

  public AnalysisMethod method() {
    return estimation.method();
  }

  public double target() {
    return estimation.target();
  }

  /** The fewest samples that one run takes. */
  public long leastSamples() {
    return estimation.leastSamples(effort);
  }

  /** All its repeats, for a model of this many variables. */
  public Estimator estimator(int dimension) {
    return repeated(single(dimension, extent()), extent());
  }

  /** That of a study that has not been extended. */
  public Extent extent() {
    return new Extent(effort.targetCovs(), 0);
  }

  /** The estimate alone, on the calling thread. */
  public Findings run(LimitState model) {
    return run(Runner.inProcess(model), model.dimension(), extent()).findings();
  }

  /** What a run found, with the guide of its first repeat if the method has one. */
  public record Run(Findings findings, Optional<Guide> guide) {}

  public Run run(Runner runner, int dimension, Extent extent) {
    Estimator single = single(dimension, extent);
    if (!(single instanceof GuidedEstimator guided)) {
      return new Run(estimation.run(repeated(single, extent), runner, seed), Optional.empty());
    }
    Guide guide = Guide.find(runner, guided.guide(), seed, 0);
    Estimator sharing =
        (own, key, repeat) ->
            repeat == 0 ? guided.after(guide, own, key, 0) : guided.estimate(own, key, repeat);
    return new Run(estimation.run(repeated(sharing, extent), runner, seed), Optional.of(guide));
  }

  private Estimator single(int dimension, Extent extent) {
    return estimation.estimator(
        new Effort(effort.units(), extent.targetCovs(), effort.maxCalls()), dimension);
  }

  private Repeats repeated(Estimator single, Extent extent) {
    int least = Math.max(repeats, extent.repeatsBegun());
    return new Repeats(
        single,
        method().drawsUntilAccurate()
            ? Effort.of(least)
            : new Effort(Math.max(least, effort.units()), effort.targetCovs(), effort.maxCalls()));
  }
}
