package org.scarp.sampler.estimator;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.scarp.sampler.estimate.Moments;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.field.Marginal;
import org.scarp.sampler.work.Criterion;
import org.scarp.sampler.work.Draws;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Proposal;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.Stage;

/**
 * Guided draws of the probability of failure, given the value of one variable.
 *
 * <p>They seldom need a guide of their own: what was learned at another value is carried over along
 * the gradients, and tried in a few draws. That only aims the draws that count. Each of those is
 * checked by the model, so the estimate is unbiased.
 */
public final class Conditional {
  private static final int TRIAL = 64;

  /** A trial whose failures are worth fewer equal ones than this was badly aimed. */
  private static final double WELL_AIMED = 3;

  /** So was an estimate whose failures are worth fewer than this. */
  private static final double FEW = 5;

  private static final int LEAST = 128;
  private static final int MOST = 20_000;

  /**
   * What all values of the variable have in common.
   *
   * @param lowering the factor by which the runner's responses are lower than the guide's
   * @param anew finds a guide for one value, by its number and its score
   * @param marginal of the variable; a response is closer to linear in its value than in its score
   */
  public record Setting(
      Runner runner,
      Guide guide,
      double lowering,
      BiFunction<Integer, Double, Guide> anew,
      int variable,
      Marginal marginal,
      double target,
      long seed) {
    /** The standard normal values of the variable in the guide's failures. */
    public Moments scoresAtFailure() {
      Moments.Sum scores = new Moments.Sum();
      guide.failures(target).forEach(state -> scores.add(state.point()[variable], 1));
      return scores.moments();
    }
  }

  private final Setting setting;
  private final int number;
  private final Aiming aiming;
  private final Aiming.Known known;
  private final Proposal.Pinned proposal;
  private final Event own;
  private long calls;

  /**
   * Draws a first two hundred.
   *
   * @param number tells its draws from those at other values
   * @param score the standard normal value of the variable
   * @param neighbour a near value to learn from
   */
  public Conditional(Setting setting, int number, double score, Optional<Conditional> neighbour) {
    this.setting = setting;
    this.number = number;
    aiming = new Aiming(setting, score);
    known = tried(aiming.likeliest(neighbour.map(each -> each.known))).orElseGet(this::foundAnew);
    proposal = proposal(known, 1);
    own = new Event(setting.runner);
  }

  /** Empty if too few of the draws fail. */
  private Optional<Aiming.Known> tried(Aiming.Known carried) {
    double target = setting.target;
    Criterion criterion =
        Criterion.atTarget(Criterion.Score.VERDICT, target, Criterion.Kept.POINTS_AND_GRADIENTS);
    Outcome trial =
        setting.runner.run(new Draws(stage(0), criterion, proposal(carried, 0), 0, TRIAL));
    calls += trial.tally().calls();
    FailureSum sum = new FailureSum(target).add(trial.samples());
    return sum.effectiveSize() >= WELL_AIMED
        ? Optional.of(aiming.from(trial, sum.mean()))
        : Optional.empty();
  }

  private Aiming.Known foundAnew() {
    if (!aiming.hasOtherVariables()) {
      return Aiming.Known.alike(List.of(), 0);
    }
    Guide guide = setting.anew.apply(number, score());
    calls += guide.estimate().tally().calls();
    return aiming.from(guide, 1);
  }

  private Proposal.Pinned proposal(Aiming.Known from, int round) {
    return aiming.proposal(from, stage(round).stream(Stage.Purpose.MIXTURE, 0));
  }

  /** Its seed is not the study's, whose own draws these must not be. */
  private Stage stage(int round) {
    return new Stage(setting.seed ^ Long.MIN_VALUE, number, Stage.Phase.MAIN, round);
  }

  public double score() {
    return aiming.score();
  }

  /** With those of its events so far. */
  public long calls() {
    return calls;
  }

  /**
   * The rise of the reliability index when all responses rise by one in their logarithm; NaN if
   * unknown.
   */
  public double steepness() {
    return aiming.steepness(known);
  }

  /** Failure itself. */
  public Event ofFailure() {
    return own;
  }

  /** An event within failure, which another model tells from the same draws. */
  public Event of(Runner runner) {
    return new Event(runner);
  }

  /** The probability of one event, as far as it has been drawn. */
  public final class Event {
    private final Runner runner;
    private final FailureSum sum = new FailureSum(setting.target);
    private int rounds;

    private Event(Runner runner) {
      this.runner = runner;
      drawTo(List.of());
    }

    /** Goes on to these accuracies in turn. */
    public void drawTo(List<Double> targetCovs) {
      Effort effort = new Effort(LEAST, targetCovs, MOST);
      for (int more = next(effort); more > 0; more = next(effort)) {
        Outcome outcome =
            runner.run(
                new Draws(
                    stage(++rounds),
                    Criterion.atTarget(Criterion.Score.SIDE, setting.target),
                    proposal,
                    0,
                    more));
        sum.add(outcome.samples());
        calls += outcome.tally().calls();
      }
    }

    private int next(Effort effort) {
      return effort.nextBatch(sum.trials(), sum.cov(), sum.trials(), 1);
    }

    /** Empty if too few draws have failed to give an honest interval. */
    public Optional<Probability> probability() {
      if (proposal.free() instanceof Proposal.Prior) {
        return Optional.of(Probability.binomial(sum.failures(), sum.trials()));
      }
      if (!(own.sum.effectiveSize() >= FEW)) {
        return Optional.empty();
      }
      // Where none of the failures lies within the event, their number bounds its share.
      return Optional.of(
          sum.failures() > 0
              ? sum.probability().capped()
              : Probability.below(
                  own.sum.probability().upperEnd()
                      * Probability.binomial(0, Math.round(own.sum.effectiveSize())).upperEnd()));
    }

    /** Good enough to tell whether it matters. */
    public double roughly() {
      return Math.min(1, sum.mean());
    }
  }
}
