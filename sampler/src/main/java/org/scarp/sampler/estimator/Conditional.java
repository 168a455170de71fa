package org.scarp.sampler.estimator;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.scarp.sampler.estimate.Moments;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.field.Marginal;
import org.scarp.sampler.math.Plane;
import org.scarp.sampler.math.Reproducible;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Criterion;
import org.scarp.sampler.work.Draws;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Proposal;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.Stage;
import org.scarp.sampler.work.State;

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

  private static final double FARTHEST = 12;

  private static final int LEAST = 200;
  private static final int MOST = 20_000;

  /** Another mode takes over where its index is this much lower. */
  private static final double TAKEOVER = 0.3;

  /** A scout this near the target, as a share, has a plane that can be trusted. */
  private static final double ARRIVED = 0.1;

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

  /**
   * Failures at some value of the variable.
   *
   * @param shortfall of the index from their typical distance, since many mechanisms compete
   */
  private record Known(List<State> failures, List<Double> weights, double shortfall) {
    static Known alike(List<State> failures, double shortfall) {
      return new Known(failures, Collections.nCopies(failures.size(), 1.0), shortfall);
    }
  }

  private final Setting setting;
  private final int number;
  private final double score;
  private final Known known;
  private final Proposal proposal;
  private final Event own;
  private long aimingCalls;

  /**
   * Draws a first few hundred.
   *
   * @param number tells its draws from those at other values
   * @param score the standard normal value of the variable
   * @param neighbour a near value to learn from
   */
  public Conditional(Setting setting, int number, double score, Optional<Conditional> neighbour) {
    this.setting = setting;
    this.number = number;
    this.score = score;
    known = tried(likeliest(neighbour.map(each -> each.known))).orElseGet(this::foundAnew);
    proposal = proposal(known, 1);
    own = new Event(setting.runner);
  }

  /** The neighbour's failures, unless the guide or its scouts have met a mode that governs here. */
  private Known likeliest(Optional<Known> neighbours) {
    Known ofGuide = from(setting.guide, setting.lowering);
    Known carried = neighbours.orElse(ofGuide);
    Stream<Known> ofScouts =
        setting.guide.scouted().stream()
            .filter(state -> Math.abs(state.verdict().score() / setting.target - 1) < ARRIVED)
            .map(state -> Known.alike(List.of(state.times(1 / setting.lowering)), 0));
    return Stream.concat(Stream.of(ofGuide), ofScouts)
        .min(Comparator.comparingDouble(this::index))
        .filter(rival -> !(index(rival) >= index(carried) - TAKEOVER))
        .orElse(carried);
  }

  /** What they predict for this value. */
  private double index(Known from) {
    return distance(amongTheOthers(from.failures)) - from.shortfall;
  }

  private Known from(Guide guide, double lowering) {
    List<State> failures = guide.failures(setting.target);
    return Known.alike(
        failures.stream().map(state -> state.times(1 / lowering)).toList(),
        shortfall(failures, guide.estimate().probability().value()));
  }

  private double shortfall(List<State> failures, double probability) {
    return distance(failures)
        + StandardNormal.quantile(Math.max(1e-30, Math.min(0.999, probability)));
  }

  /** Empty if too few of the draws fail. */
  private Optional<Known> tried(Known carried) {
    double target = setting.target;
    Criterion criterion =
        new Criterion(
            Criterion.Score.VERDICT,
            Double.POSITIVE_INFINITY,
            target,
            target,
            Criterion.Kept.POINTS_AND_GRADIENTS);
    Outcome trial =
        setting.runner.run(new Draws(stage(0), criterion, pinned(proposal(carried, 0)), 0, TRIAL));
    aimingCalls += trial.tally().calls();
    FailureSum sum = new FailureSum(target).add(trial.samples());
    List<Double> weights =
        trial.kept().stream()
            .map(state -> trial.samples().get(state.ancestor()).likelihoodRatio())
            .toList();
    return sum.effectiveSize() >= WELL_AIMED
        ? Optional.of(
            new Known(trial.kept(), weights, shortfall(amongTheOthers(trial.kept()), sum.mean())))
        : Optional.empty();
  }

  private Known foundAnew() {
    // Where nothing else is random, the draws at a value are all alike.
    if (Double.isNaN(distance(amongTheOthers(setting.guide.met())))) {
      return Known.alike(List.of(), 0);
    }
    Guide guide = setting.anew.apply(number, score);
    aimingCalls += guide.estimate().tally().calls();
    return from(guide, 1);
  }

  /** The median one to failure; NaN if none has a gradient. */
  private double distance(List<State> states) {
    return median(
        states.stream()
            .flatMap(state -> state.plane(setting.target).stream())
            .mapToDouble(Plane::distance));
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  private Proposal pinned(Proposal free) {
    return new Proposal.Pinned(free, setting.variable, score);
  }

  /** The states at this value, to first order, and among the other variables alone. */
  private List<State> amongTheOthers(List<State> states) {
    return states.stream().map(this::amongTheOthers).toList();
  }

  private State amongTheOthers(State state) {
    double[] gradient = state.gradient();
    if (gradient == null) {
      return state;
    }
    int variable = setting.variable;
    double value = state.verdict().score();
    double own = state.point()[variable];
    double step =
        (setting.marginal.at(score) - setting.marginal.at(own)) / setting.marginal.slopeAt(own);
    double change = value > 0 && Double.isFinite(step) ? gradient[variable] / value * step : 0;
    return new State(
            Vectors.with(state.point(), variable, 0),
            state.ancestor(),
            state.verdict(),
            Vectors.with(gradient, variable, 0))
        .times(Reproducible.exp(Math.max(-3, Math.min(3, change))));
  }

  private Proposal proposal(Known from, int round) {
    Guide guide = setting.guide.times(1 / setting.lowering);
    MixtureFit fit = new MixtureFit(setting.target, null);
    fit.learnFromElsewhere(
        amongTheOthers(from.failures), from.weights, amongTheOthers(guide.met()));
    fit.learnFromScouts(amongTheOthers(guide.scouted()));
    double index = index(from);
    return fit.proposal(
        Double.isNaN(index) ? 1 : StandardNormal.cumulative(-Math.min(FARTHEST, index)),
        stage(round).stream(Stage.Purpose.MIXTURE, 0));
  }

  /** Its seed is not the study's, whose own draws these must not be. */
  private Stage stage(int round) {
    return new Stage(setting.seed ^ Long.MIN_VALUE, number, Stage.Phase.MAIN, round);
  }

  public double score() {
    return score;
  }

  /** Those that aimed its draws. */
  public long aimingCalls() {
    return aimingCalls;
  }

  /** The rise of the reliability index when all responses rise by one in their logarithm. */
  public double steepness() {
    return median(
        amongTheOthers(known.failures).stream()
            .filter(state -> state.plane(setting.target).isPresent())
            .mapToDouble(
                state ->
                    state.verdict().score()
                        / Vectors.length(Objects.requireNonNull(state.gradient()))));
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
    private long calls;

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
                    pinned(proposal),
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
      if (proposal instanceof Proposal.Prior) {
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

    public long calls() {
      return calls;
    }
  }
}
