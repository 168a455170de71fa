package org.scarp.sampler.estimator;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.scarp.sampler.field.Marginal;
import org.scarp.sampler.math.Plane;
import org.scarp.sampler.math.Reproducible;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Proposal;
import org.scarp.sampler.work.State;

/**
 * Carries failures over to one value of a variable, along their gradients, and aims draws by them.
 */
record Aiming(Conditional.Setting setting, double score) {
  /** No draws are aimed further out. */
  private static final double FARTHEST = 12;

  /** Another mode takes over where its index is this much lower. */
  private static final double TAKEOVER = 0.3;

  /** A scout this near the target, as a share, has a plane that can be trusted. */
  private static final double ARRIVED = 0.1;

  /**
   * Failures at some value of the variable.
   *
   * @param shortfall of the index from their typical distance, since many mechanisms compete
   */
  record Known(List<State> failures, List<Double> weights, double shortfall) {
    static Known alike(List<State> failures, double shortfall) {
      return new Known(failures, Collections.nCopies(failures.size(), 1.0), shortfall);
    }
  }

  /** The neighbour's failures, unless the guide or its scouts have met a mode that governs here. */
  Known likeliest(Optional<Known> neighbours) {
    double target = setting.target();
    Known ofGuide = from(setting.guide(), setting.lowering());
    Known carried = neighbours.orElse(ofGuide);
    Stream<Known> ofScouts =
        setting.guide().scouted().stream()
            .filter(state -> Math.abs(state.verdict().score() / target - 1) < ARRIVED)
            .map(state -> Known.alike(List.of(state.times(1 / setting.lowering())), 0));
    // An index is NaN where no other variable bears on the mode.
    return Stream.concat(Stream.of(ofGuide), ofScouts)
        .min(Comparator.comparingDouble(this::index))
        .filter(rival -> !(index(rival) >= index(carried) - TAKEOVER))
        .orElse(carried);
  }

  /**
   * @param lowering the factor by which the responses are to be lower than the guide's
   */
  Known from(Guide guide, double lowering) {
    List<State> failures = guide.failures(setting.target());
    return Known.alike(
        failures.stream().map(state -> state.times(1 / lowering)).toList(),
        shortfall(failures, guide.estimate().probability().value()));
  }

  /** From draws at this value, which gave this probability. */
  Known from(Outcome draws, double probability) {
    List<Double> weights =
        draws.kept().stream()
            .map(state -> draws.samples().get(state.ancestor()).likelihoodRatio())
            .toList();
    return new Known(draws.kept(), weights, shortfall(amongTheOthers(draws.kept()), probability));
  }

  /** Whether the guide has seen any other variable matter. */
  boolean hasOtherVariables() {
    return !Double.isNaN(distance(amongTheOthers(setting.guide().met())));
  }

  Proposal.Pinned proposal(Known from, UniformRandomProvider random) {
    Guide guide = setting.guide().times(1 / setting.lowering());
    MixtureFit fit = new MixtureFit(setting.target(), null);
    fit.learnFromElsewhere(
        amongTheOthers(from.failures), from.weights, amongTheOthers(guide.met()));
    fit.learnFromScouts(amongTheOthers(guide.scouted()));
    double index = index(from);
    return new Proposal.Pinned(
        fit.proposal(
            Double.isNaN(index) ? 1 : StandardNormal.cumulative(-Math.min(FARTHEST, index)),
            random),
        setting.variable(),
        score);
  }

  /** The rise of the reliability index when all responses rise by one in their logarithm. */
  double steepness(Known from) {
    return median(
        amongTheOthers(from.failures).stream()
            .filter(state -> state.plane(setting.target()).isPresent())
            .mapToDouble(
                state ->
                    state.verdict().score()
                        / Vectors.length(Objects.requireNonNull(state.gradient()))));
  }

  /** What they predict for this value. */
  private double index(Known from) {
    return distance(amongTheOthers(from.failures)) - from.shortfall;
  }

  private double shortfall(List<State> failures, double probability) {
    return distance(failures)
        + StandardNormal.quantile(Math.max(1e-30, Math.min(0.999, probability)));
  }

  /** The median one to failure; NaN if none has a gradient. */
  private double distance(List<State> states) {
    return median(
        states.stream()
            .flatMap(state -> state.plane(setting.target()).stream())
            .mapToDouble(Plane::distance));
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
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
    int variable = setting.variable();
    Marginal marginal = setting.marginal();
    double value = state.verdict().score();
    double own = state.point()[variable];
    double step = (marginal.at(score) - marginal.at(own)) / marginal.slopeAt(own);
    double change = value > 0 && Double.isFinite(step) ? gradient[variable] / value * step : 0;
    return new State(
            Vectors.with(state.point(), variable, 0),
            state.ancestor(),
            state.verdict(),
            Vectors.with(gradient, variable, 0))
        .times(Reproducible.exp(Math.max(-3, Math.min(3, change))));
  }
}
