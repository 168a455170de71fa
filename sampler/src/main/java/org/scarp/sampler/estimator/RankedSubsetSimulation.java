package org.scarp.sampler.estimator;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.scarp.sampler.Capability;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.work.Criterion;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.Sample;
import org.scarp.sampler.work.Stage;
import org.scarp.sampler.work.Verdict;
import org.scarp.sampler.work.Verdicts;

/**
 * Classical subset simulation (Au and Beck 2001; Huang and others 2017, Eq. 7): each threshold
 * comes from its own level's ranked samples.
 *
 * @param byYield rank by the cumulative yield function (Huang and others 2017, Figure 3), not by
 *     the response
 */
public record RankedSubsetSimulation(SubsetSettings settings, boolean byYield)
    implements Estimator {
  @Override
  public Set<Capability> needs() {
    return byYield ? Set.of(Capability.YIELD_SUM) : Set.of();
  }

  @Override
  public Estimate estimate(Runner runner, long seed, int repeat) {
    SubsetRun run = new SubsetRun(runner, settings, new Stage(seed, repeat, Stage.Phase.MAIN, 0));
    Criterion.Score score = byYield ? Criterion.Score.YIELD : Criterion.Score.VALUE;
    double target = settings.target();
    int wanted = settings.failuresWanted();
    while (true) {
      Outcome outcome =
          run.sample(
              new Criterion(score, run.inside(), Criterion.RANKED, target, Criterion.Kept.POINTS));
      List<Verdict> verdicts = outcome.samples().stream().map(Sample::verdict).toList();
      OptionalDouble cut =
          Ranking.firstLeftOut(verdicts.stream().mapToDouble(Verdict::score).toArray(), wanted);
      boolean last =
          cut.isEmpty()
              || run.isAtLastLevel()
              || verdicts.stream().filter(verdict -> verdict.failsAt(target)).count() >= wanted;
      double threshold = last ? target : Math.nextDown(cut.getAsDouble());
      runner.run(new Verdicts(run.stage(), threshold, target, outcome.samples()));
      SubsetLevel level = run.count(outcome, threshold);
      if (last) {
        return byYield
            ? run.estimateWithoutCurve()
            : new Scouts(runner, seed, repeat, target).secondOpinion(run.estimate());
      }
      if (verdicts.stream()
          .anyMatch(verdict -> verdict.failsAt(target) && verdict.score() > threshold)) {
        run.warn(
            "Some failures yielded too little to enter the next subset, so the probability is too low"
                + " and their modes are missing. Use the subset or guided method.");
      }
      run.seedNextLevel(level);
    }
  }
}
