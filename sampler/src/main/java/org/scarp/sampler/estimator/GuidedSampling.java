package org.scarp.sampler.estimator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.scarp.sampler.estimate.CurvePoint;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Interval;
import org.scarp.sampler.estimate.Level;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.work.Criterion;
import org.scarp.sampler.work.Draws;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Proposal;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.Stage;
import org.scarp.sampler.work.Tally;

/**
 * Mechanism-guided importance sampling.
 *
 * <p>A small subset simulation finds failures, and the gradient of each points toward its mode of
 * failure. Independent draws then come from a mixture of normals centred along those directions,
 * and are weighted by prior over mixture. Every draw keeps the weight of the mixture that made it,
 * so refitting the mixture between rounds leaves the estimate unbiased.
 *
 * @param guide the subset simulation, which also sets the target
 * @param effort in draws; its cap on calls includes the guide
 */
public record GuidedSampling(SubsetSettings guide, Effort effort) implements GuidedEstimator {
  /** The usual size of the guide. */
  public static final int GUIDE_CHAINS = 40;

  /** Fewer draws than this give no trustworthy CoV to stop by. */
  public static final int MIN_DRAWS = 1250;

  /** The same for draws on a {@link Line}, whose weights scatter far less. */
  private static final int MIN_LINES = 500;

  /** With one variable all lines are the same, and what is left is the model's own tolerance. */
  private static final double LEAST_COV_OF_LINES = 0.01;

  public static final int MAX_DRAWS = 10_000_000;

  /** The mixture is refitted after each of the first rounds, which are this long at most. */
  private static final List<Integer> LEARNING_ROUNDS = List.of(500, 750, 1250);

  private static final int MAX_ROUND = 100_000;

  /** Signs of degenerate weights. */
  private static final double MAX_SHARE = 0.1;

  @Override
  public Estimate after(Guide found, Runner runner, long seed, int repeat) {
    double target = guide.target();
    MixtureFit fit = found.fit(target, runner.leads().line());
    Estimate pilot = found.estimate();
    if (pilot.probability().value() == 0) {
      return pilot;
    }

    FailureSum sum = new FailureSum(target);
    List<Level> rounds = new ArrayList<>();
    Tally tally = pilot.tally();
    double probability = pilot.probability().value();
    Proposal proposal = new Proposal.Prior();
    boolean onLines = runner.leads().line() != null && MixtureFit.isNeededAt(probability);
    Effort own =
        onLines && effort.units() == MIN_DRAWS && !effort.targetCovs().isEmpty()
            ? new Effort(MIN_LINES, effort.targetCovs(), effort.maxCalls())
            : effort;
    int planned = own.nextBatch(0, Double.NaN, tally.calls(), 1);
    while (sum.trials() < planned && rounds.size() < Stage.MAX_LEVELS) {
      Stage stage = new Stage(seed, repeat, Stage.Phase.MAIN, rounds.size());
      runner.progress(stage, probability, planned - sum.trials());
      boolean learning = rounds.size() < LEARNING_ROUNDS.size();
      if (rounds.size() <= LEARNING_ROUNDS.size()) {
        proposal = fit.proposal(probability, stage.stream(Stage.Purpose.MIXTURE, 0));
      }
      int size =
          (int)
              Math.min(
                  planned - sum.trials(),
                  learning ? LEARNING_ROUNDS.get(rounds.size()) : MAX_ROUND);
      Criterion criterion =
          Criterion.atTarget(
              Criterion.Score.VERDICT,
              target,
              learning ? Criterion.Kept.POINTS_AND_GRADIENTS : Criterion.Kept.NOTHING);
      Outcome outcome = runner.run(new Draws(stage, criterion, proposal, 0, size));
      fit.learnFromDraws(outcome);
      rounds.add(new FailureSum(target).add(outcome.samples()).level(stage, 0));
      sum.add(outcome.samples());
      tally = tally.plus(outcome.tally());
      probability = sum.failures() > 0 ? sum.mean() : probability;
      if (sum.trials() == planned) {
        planned += own.nextBatch(planned, sum.cov(), tally.calls(), 1);
      }
    }
    return sum.failures() == 0
        ? withoutDraws(pilot, rounds, tally)
        : result(
            pilot,
            sum,
            rounds,
            tally,
            onLines ? effort.targetCovs().stream().reduce(LEAST_COV_OF_LINES, Math::min) : 0);
  }

  private Estimate result(
      Estimate pilot, FailureSum sum, List<Level> rounds, Tally tally, double leastCov) {
    Probability probability = sum.probability(leastCov);
    List<String> warnings = new ArrayList<>(effort.shortfall(sum.cov()).stream().toList());
    if (sum.effectiveSize() < FailureSum.MIN_EFFECTIVE_SIZE || sum.largestShare() > MAX_SHARE) {
      warnings.add(
          "A few draws carry much of the estimate, so the interval may be too narrow. Draw more, or"
              + " check the result by subset simulation.");
    }
    Interval guided = Objects.requireNonNull(probability.interval());
    Interval rough = Objects.requireNonNull(pilot.probability().interval());
    if (!guided.overlaps(rough)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The guiding subset simulation found %.2e, which disagrees with the result. A mode of"
                  + " failure may be missing; run again with more chains.",
              pilot.probability().value()));
    }
    List<CurvePoint> curve = new ArrayList<>(pilot.curve());
    curve.set(0, new CurvePoint(guide.target(), probability));
    curve.removeIf(point -> point.probability().value() < probability.value());
    return new Estimate(
        probability,
        sum.undecidedMean(),
        tally,
        Stream.concat(
                pilot.levels().stream().map(level -> level.withWeight(0)),
                rounds.stream().map(level -> level.withWeight(1.0 / (double) sum.trials())))
            .toList(),
        sum.measures(),
        curve,
        List.of(),
        Map.of(
            "effective_sample_size", sum.effectiveSize(),
            "largest_weight_share", sum.largestShare(),
            "pilot_probability", pilot.probability().value()),
        warnings);
  }

  /** The guide's own estimate stands in. */
  private static Estimate withoutDraws(Estimate pilot, List<Level> rounds, Tally tally) {
    String warning =
        "No guided draw failed, or the limit on calls left none, so this is the rough estimate of the guiding subset simulation.";
    return new Estimate(
        pilot.probability(),
        pilot.undecidedPart(),
        tally,
        Stream.concat(pilot.levels().stream(), rounds.stream()).toList(),
        pilot.measures(),
        pilot.curve(),
        List.of(),
        pilot.diagnostics(),
        Stream.concat(pilot.warnings().stream(), Stream.of(warning)).toList());
  }
}
