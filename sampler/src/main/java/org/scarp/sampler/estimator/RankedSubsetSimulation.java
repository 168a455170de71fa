package org.scarp.sampler.estimator;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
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
 * Classical subset simulation (Au and Beck 2001): each threshold comes from its own level's ranked
 * samples.
 *
 * @param byYield rank by the cumulative yield function (Huang and others 2017), not by the response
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
    int wanted = (int) Math.max(1, Math.round(settings.p0() * settings.samplesPerLevel()));
    while (true) {
      Outcome outcome =
          run.sample(new Criterion(score, run.inside(), Criterion.RANKED, target, true, false));
      List<Verdict> verdicts = outcome.samples().stream().map(Sample::verdict).toList();
      OptionalDouble cut =
          cut(verdicts.stream().mapToDouble(Verdict::score).sorted().toArray(), wanted);
      boolean last =
          cut.isEmpty()
              || run.isAtLastLevel()
              || verdicts.stream().filter(verdict -> verdict.failsAt(target)).count() >= wanted;
      double threshold = last ? target : cut.getAsDouble();
      runner.run(new Verdicts(run.stage(), threshold, target, outcome.samples()));
      SubsetLevel level = run.count(outcome, threshold);
      if (last) {
        return run.estimate(!byYield);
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

  /**
   * Just below the first sample that is left out, which keeps the count unbiased under ties
   * (Bréhier and others 2016). Empty if all samples tie.
   */
  private static OptionalDouble cut(double[] sorted, int wanted) {
    return IntStream.range(wanted, sorted.length)
        .filter(i -> sorted[i] > sorted[0])
        .mapToDouble(i -> Math.nextDown(sorted[i]))
        .findFirst();
  }
}
