package org.scarp.sampler.estimator;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.work.Criterion;
import org.scarp.sampler.work.Line;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.Stage;
import org.scarp.sampler.work.State;

/**
 * What a small subset simulation and its {@link Scouts} have found, with gradients.
 *
 * @param met the states that failed at each level's threshold
 */
public record Guide(Estimate estimate, List<State> met, List<State> scouted) {
  public static Guide find(Runner runner, SubsetSettings settings, long seed, int repeat) {
    List<State> met = new ArrayList<>();
    SubsetRun run = new SubsetRun(runner, settings, new Stage(seed, repeat, Stage.Phase.GUIDE, 0));
    new SubsetSimulation(settings)
        .descend(run, Criterion.Kept.POINTS_AND_GRADIENTS, outcome -> met.addAll(outcome.kept()));
    Estimate chains = run.estimate();
    Scouts scouts = new Scouts(runner, seed, repeat, settings.target());
    List<State> scouted = scouts.modes(chains.probability());
    return new Guide(scouts.beside(chains), List.copyOf(met), scouted);
  }

  /** To the failures at this threshold. */
  public MixtureFit fit(double threshold, @Nullable Line line) {
    MixtureFit fit = new MixtureFit(threshold, line);
    fit.learnFromGuide(met);
    fit.learnFromScouts(scouted);
    return fit;
  }

  /** With the usual settings. */
  public static Guide find(Runner runner, double target, long seed) {
    return find(runner, SubsetSettings.of(target, GuidedSampling.GUIDE_CHAINS), seed, 0);
  }

  /** Those that fail at the target, each once. */
  List<State> failures(double target) {
    Set<Long> seen = new HashSet<>();
    List<State> failures = new ArrayList<>();
    for (State state : met) {
      if (state.verdict().failsAt(target) && seen.add(state.verdict().realization())) {
        failures.add(state);
      }
    }
    return failures;
  }

  /** For a model whose responses are so many times as large. Its estimate and its failures stay. */
  public Guide times(double factor) {
    return new Guide(
        estimate,
        met.stream().map(state -> state.times(factor)).toList(),
        scouted.stream().map(state -> state.times(factor)).toList());
  }
}
