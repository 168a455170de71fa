package org.scarp.model.analysis;

import java.util.List;
import java.util.function.Supplier;
import org.scarp.model.key.Range;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.estimator.Effort;
import org.scarp.sampler.estimator.Estimator;
import org.scarp.sampler.estimator.Guide;
import org.scarp.sampler.estimator.GuidedSampling;
import org.scarp.sampler.estimator.Repeats;
import org.scarp.sampler.refine.Refinement;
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
    return estimator(dimension, effort.targetCovs(), 0);
  }

  /** Runs a study that is not extended, on the calling thread. */
  public Findings run(LimitState model) {
    return run(Runner.inProcess(model), model.dimension(), effort.targetCovs(), 0);
  }

  /**
   * Runs a study that may have been extended.
   *
   * @param targetCovs every target that the study has had
   * @param repeatsBegun the repeats that it had begun before its last extension
   */
  public Findings run(Runner runner, int dimension, List<Double> targetCovs, int repeatsBegun) {
    return estimation.run(estimator(dimension, targetCovs, repeatsBegun), runner, seed);
  }

  /** The same, corrected for the error of the mesh. */
  public Findings run(
      Runner runner,
      int dimension,
      List<Double> targetCovs,
      int repeatsBegun,
      Supplier<Refinement> refinement) {
    if (!(single(dimension, targetCovs) instanceof GuidedSampling guided)) {
      return run(runner, dimension, targetCovs, repeatsBegun)
          .corrected(refinement.get().correction());
    }
    // One guide serves both the first repeat and the refinement.
    Guide guide = Guide.find(runner, guided.guide(), seed, 0);
    Estimator single =
        (own, key, repeat) ->
            repeat == 0 ? guided.after(guide, own, key, 0) : guided.estimate(own, key, repeat);
    return estimation
        .run(repeated(single, repeatsBegun), runner, seed)
        .corrected(refinement.get().correction(guide));
  }

  private Estimator single(int dimension, List<Double> targetCovs) {
    return estimation.estimator(
        new Effort(effort.units(), targetCovs, effort.maxCalls()), dimension);
  }

  private Repeats estimator(int dimension, List<Double> targetCovs, int repeatsBegun) {
    return repeated(single(dimension, targetCovs), repeatsBegun);
  }

  private Repeats repeated(Estimator single, int repeatsBegun) {
    int least = Math.max(repeats, repeatsBegun);
    return new Repeats(
        single,
        method().drawsUntilAccurate()
            ? Effort.of(least)
            : new Effort(Math.max(least, effort.units()), effort.targetCovs(), effort.maxCalls()));
  }
}
