package org.scarp.sampler.estimator;

import java.util.List;
import java.util.function.Consumer;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.work.Criterion;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.Stage;

/**
 * Performance-based subset simulation: van den Eijnden and Hicks (2017), section 4.2 and Figure 3.
 * Each threshold is predicted before its level starts, so a sample needs a verdict and no value.
 *
 * @param firstThresholds the first thresholds, falling; where there are none, a pilot chooses
 * @param untilFailures the paper's rule, which ends a level at as many failures as there are
 *     chains. It is biased upward; otherwise a level's length is fixed before it starts
 */
public record SubsetSimulation(
    SubsetSettings settings, List<Double> firstThresholds, boolean untilFailures)
    implements Estimator {
  private static final int PILOT_SAMPLES = 60;

  public SubsetSimulation {
    firstThresholds = List.copyOf(firstThresholds);
    if (!firstThresholds.stream().allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("the thresholds must be finite");
    }
  }

  public SubsetSimulation(SubsetSettings settings) {
    this(settings, List.of(), /* untilFailures= */ false);
  }

  @Override
  public Estimate estimate(Runner runner, long seed, int repeat) {
    SubsetRun run = new SubsetRun(runner, settings, new Stage(seed, repeat, Stage.Phase.MAIN, 0));
    descend(run, Criterion.Kept.NOTHING, outcome -> {});
    if (untilFailures) {
      run.warn(
          "Ending each level at a number of failures biases the probability upward, the more so with few chains.");
    }
    return new Scouts(runner, seed, repeat, settings.target()).secondOpinion(run.estimate());
  }

  /**
   * Runs levels until the target or a cap is reached, and shows each, and the pilot, to an
   * observer.
   */
  void descend(SubsetRun run, Criterion.Kept observed, Consumer<Outcome> observer) {
    double target = settings.target();
    Thresholds thresholds;
    if (firstThresholds.isEmpty()) {
      Outcome pilot = run.pilot(PILOT_SAMPLES, observed);
      observer.accept(pilot);
      thresholds =
          Thresholds.fromPilot(
              pilot.samples().stream().mapToDouble(sample -> sample.verdict().score()).toArray(),
              settings);
    } else {
      thresholds = Thresholds.given(firstThresholds, settings);
    }
    while (true) {
      double threshold = thresholds.next();
      Criterion criterion =
          new Criterion(
              Criterion.Score.VERDICT,
              run.inside(),
              threshold,
              target,
              // The next level needs its seeds.
              observed == Criterion.Kept.NOTHING && threshold > target
                  ? Criterion.Kept.POINTS
                  : observed);
      SubsetLevel level =
          run.count(
              untilFailures ? run.sampleUntilFailures(criterion) : run.sample(criterion),
              threshold);
      observer.accept(level.outcome());
      thresholds.learn(threshold, level.probability());
      thresholds.learnFromSeeds(
          level.failed().stream().map(sample -> sample.verdict().bracket()).toList());
      boolean reached = threshold == target && level.failures() > 0;
      if (reached || run.isAtCap() || thresholds.haveStalled()) {
        return;
      }
      run.seedNextLevel(level);
    }
  }
}
