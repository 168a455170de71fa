package org.scarp.sampler.estimator;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scarp.sampler.Capability;
import org.scarp.sampler.estimate.CurvePoint;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Interval;
import org.scarp.sampler.estimate.Level;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Criterion;
import org.scarp.sampler.work.Draws;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Proposal;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.Stage;
import org.scarp.sampler.work.State;
import org.scarp.sampler.work.Tally;
import org.scarp.sampler.work.Verdicts;

/**
 * The first-order second-moment method: β = (mean − target) / standard deviation, and P = Φ(−β)
 * (Kar and others 2023, Eqs. 1 and 2). It takes the response to be normal, so it is no estimate of
 * a far tail.
 */
public sealed interface Fosm extends Estimator {
  /** Every result carries this. */
  String CAVEAT =
      "FOSM takes the response to be normally distributed. Its probability can be wrong by orders of"
          + " magnitude in the tail, and no interval shows that error. Use it for screening only.";

  double target();

  /** With the moments of a sample. The interval holds their sampling error only. */
  record FromSamples(double target, int samples, boolean latinHypercube) implements Fosm {
    public FromSamples {
      if (!Double.isFinite(target) || samples < 2) {
        throw new IllegalArgumentException("the target must be finite, and the samples at least 2");
      }
    }

    @Override
    public Estimate estimate(Runner runner, long seed, int repeat) {
      Estimate sampled =
          new MonteCarlo(target, Effort.of(samples), /* values= */ true, latinHypercube)
              .estimate(runner, seed, repeat);
      double mean = sampled.diagnostics().getOrDefault(Histogram.MEAN, Double.NaN);
      double deviation =
          sampled.diagnostics().getOrDefault(Histogram.STANDARD_DEVIATION, Double.NaN);
      double beta = index(mean, deviation, target);
      double error = Double.isFinite(beta) ? Math.sqrt((1 + beta * beta / 2) / samples) : 0;
      double reach = Probability.studentQuantile(samples - 1.0) * error;
      double value = StandardNormal.cumulative(-beta);
      double cov =
          (StandardNormal.cumulative(error - beta) - StandardNormal.cumulative(-error - beta))
              / 2
              / value;
      Interval interval =
          new Interval(
              StandardNormal.cumulative(-beta - reach), StandardNormal.cumulative(reach - beta));
      return result(
          new Probability(value, cov, samples - 1.0, interval),
          mean,
          deviation,
          sampled.tally(),
          sampled.levels().get(0));
    }
  }

  /** With the response and its gradient where every variable is zero; one solve. */
  record FromGradient(double target) implements Fosm {
    public FromGradient {
      if (!Double.isFinite(target)) {
        throw new IllegalArgumentException("the target must be finite");
      }
    }

    @Override
    public Set<Capability> needs() {
      return Set.of(Capability.GRADIENT);
    }

    @Override
    public Estimate estimate(Runner runner, long seed, int repeat) {
      Stage stage = new Stage(seed, repeat, Stage.Phase.MAIN, 0);
      runner.progress(stage, Double.NaN, 1);
      Criterion criterion =
          new Criterion(
              Criterion.Score.VALUE,
              Double.POSITIVE_INFINITY,
              Criterion.RANKED,
              target,
              Criterion.Kept.POINTS_AND_GRADIENTS);
      Outcome outcome = runner.run(new Draws(stage, criterion, new Proposal.Origin(), 0, 1));
      runner.run(new Verdicts(stage, target, target, outcome.samples()));
      State origin = outcome.kept().get(0);
      double[] gradient = origin.gradient();
      double mean = origin.verdict().score();
      double deviation = gradient == null ? Double.NaN : Vectors.length(gradient);
      Probability probability =
          new Probability(
              StandardNormal.cumulative(-index(mean, deviation, target)), Double.NaN, 0, null);
      return result(
          probability,
          mean,
          deviation,
          outcome.tally(),
          new FailureSum(target).add(outcome.samples()).level(stage, 0));
    }
  }

  private static double index(double mean, double deviation, double target) {
    if (!Double.isFinite(mean) || !Double.isFinite(deviation)) {
      throw new IllegalStateException("the model gave no finite moments for FOSM to use");
    }
    return mean == target && deviation == 0
        ? Double.NEGATIVE_INFINITY
        : (mean - target) / deviation;
  }

  /** No sample enters the probability as a count, so the level has no weight. */
  private static Estimate result(
      Probability probability, double mean, double deviation, Tally tally, Level level) {
    return new Estimate(
        probability,
        0,
        tally,
        List.of(level.withWeight(0)),
        Map.of(),
        List.of(new CurvePoint(level.threshold(), probability)),
        List.of(),
        Map.of(Histogram.MEAN, mean, Histogram.STANDARD_DEVIATION, deviation),
        List.of(CAVEAT));
  }
}
