package org.scarp.sampler.estimator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.scarp.sampler.math.Plane;
import org.scarp.sampler.math.Reproducible;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Line;
import org.scarp.sampler.work.Mixture;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Proposal;
import org.scarp.sampler.work.State;

/** Fits the mixture of {@link GuidedSampling} to the failures seen so far. */
public final class MixtureFit {
  private static final int COMPONENTS = 400;
  private static final int DEFENSIVE_COMPONENTS = 200;

  /** Modes that the guide met on its way down, and may have lost, keep this share for good. */
  private static final double DEFENSIVE_SHARE = 0.15;

  /**
   * So do those that only the scouts found, unless they lie this far beyond the reliability index.
   */
  private static final double SCOUTED_SHARE = 0.05;

  private static final double NEGLIGIBLE = 1.5;

  /** One that lies this much nearer than the index has been lost, and gets a larger share. */
  private static final double LOST = 0.3;

  private static final double LOST_SHARE = 0.4;

  /** The prior's share bounds every likelihood ratio. */
  private static final double PRIOR_SHARE = 0.01;

  /** Above this probability, plain sampling is the right mixture. */
  private static final double COMMON = 0.2;

  private final double target;
  private final @Nullable Line line;
  private @Nullable Mixture latest;
  private final Map<Long, Mode> passed = new LinkedHashMap<>();
  private final Map<Long, Mode> guideFailures = new LinkedHashMap<>();
  private final List<Mode> scouted = new ArrayList<>();
  private final List<Mode> drawnFailures = new ArrayList<>();

  /**
   * One component at the mean of all directions. It serves a single, strongly curved mode, whose
   * gradients scatter; its share follows the part of the failures that it accounts for.
   */
  private double[] consensus = {};

  /** Its place among the components, after the prior. */
  private static final int CONSENSUS = 1;

  private double consensusShare = 0.05;

  /** The nearest failing point of one realization's mechanism, by linearization. */
  private record Mode(double[] point, double weight) {
    double distance() {
      return Vectors.length(point);
    }
  }

  MixtureFit(double target, @Nullable Line line) {
    this.line = line;
    this.target = target;
  }

  void learnFromGuide(List<State> states) {
    for (State state : states) {
      Map<Long, Mode> modes = state.verdict().failsAt(target) ? guideFailures : passed;
      mode(state, 1).ifPresent(mode -> modes.putIfAbsent(state.verdict().realization(), mode));
    }
  }

  void learnFromScouts(List<State> states) {
    states.forEach(state -> mode(state, 1).ifPresent(scouted::add));
  }

  /**
   * In place of a guide: from the failures of a like problem, and from other states that were met
   * there.
   */
  void learnFromElsewhere(List<State> failures, List<Double> weights, List<State> met) {
    for (int i = 0; i < failures.size(); i++) {
      long key = i;
      mode(failures.get(i), weights.get(i)).ifPresent(mode -> guideFailures.put(key, mode));
    }
    met.forEach(
        state ->
            mode(state, 1)
                .ifPresent(mode -> passed.putIfAbsent(state.verdict().realization(), mode)));
  }

  /** From those that it has kept, and that fail. */
  public void learnFromDraws(Outcome outcome) {
    double total = 0;
    double byConsensus = 0;
    List<State> failed =
        outcome.kept().stream().filter(each -> each.verdict().score() <= target).toList();
    // On a line, a draw's ratio holds more than the mixture's density.
    double[] shares =
        line == null || latest == null
            ? null
            : latest.sharesOf(CONSENSUS, failed.stream().map(State::point).toList());
    for (int i = 0; i < failed.size(); i++) {
      State state = failed.get(i);
      // A draw is its own ancestor, and a round's draws are numbered from 0.
      double ratio = outcome.samples().get(state.ancestor()).likelihoodRatio();
      mode(state, ratio).ifPresent(drawnFailures::add);
      double exponent =
          Vectors.dot(consensus, state.point()) - Vectors.dot(consensus, consensus) / 2;
      total += ratio;
      byConsensus +=
          ratio
              * Math.min(
                  1,
                  shares != null ? shares[i] : consensusShare * Reproducible.exp(exponent) * ratio);
    }
    if (total > 0 && consensus.length > 0) {
      consensusShare = Math.max(0.01, Math.min(0.7, byConsensus / total));
    }
  }

  private Optional<Mode> mode(State state, double weight) {
    double[] gradient = state.gradient();
    double value = state.verdict().score();
    double slope = gradient == null ? 0 : Vectors.length(gradient);
    if (gradient == null || !(slope > 0) || !Double.isFinite(slope + value)) {
      return Optional.empty();
    }
    double[] x = state.point();
    double along = -Vectors.dot(x, gradient) / slope;
    double margin = Plane.margin(value, target);
    // Across the gradient a sample is mostly noise; only what exceeds that is kept (James and
    // Stein).
    int others = x.length - 1;
    double noise = others < 5 ? others : others + 4 * Math.sqrt(2.0 * others);
    double kept = Math.max(0, 1 - noise / Math.max(1e-12, Vectors.dot(x, x) - along * along));
    double distance = along + margin / slope;
    return Optional.of(
        new Mode(Vectors.combine(kept, x, (kept * along - distance) / slope, gradient), weight));
  }

  static boolean isNeededAt(double probability) {
    return probability <= COMMON;
  }

  public Proposal proposal(double probability, UniformRandomProvider random) {
    if (!isNeededAt(probability) || guideFailures.isEmpty()) {
      return new Proposal.Prior();
    }
    List<Mode> failures = failures();
    // Many mechanisms compete, so failure sets in nearer than any single one of them says.
    double beta = -StandardNormal.quantile(probability);
    double offset =
        Math.max(
            0,
            failures.stream().mapToDouble(mode -> mode.weight * mode.distance()).sum()
                    / total(failures)
                - beta);
    // A linearization far from failure gives a direction, but may put it absurdly far out.
    DoubleUnaryOperator distance = own -> Math.max(0, Math.min(beta + 3, own - offset));
    List<Mixture.Component> components = new ArrayList<>();
    components.add(new Mixture.Component(new double[failures.get(0).point.length], PRIOR_SHARE));
    consensus = meanDirection(failures, beta);
    components.add(new Mixture.Component(consensus, consensusShare));
    double nearest = scouted.stream().mapToDouble(Mode::distance).min().orElse(0);
    List<Mode> near =
        scouted.stream()
            .filter(mode -> mode.distance() - offset < beta + NEGLIGIBLE)
            // The root of its probability, beside that of the nearest.
            .map(
                mode ->
                    new Mode(
                        mode.point,
                        Reproducible.exp(
                            (nearest * nearest - Vectors.dot(mode.point, mode.point)) / 4)))
            .toList();
    double scoutedShare = near.isEmpty() ? 0 : nearest < beta - LOST ? LOST_SHARE : SCOUTED_SHARE;
    components.addAll(
        resample(
            failures,
            COMPONENTS,
            Math.max(
                SCOUTED_SHARE, 1 - DEFENSIVE_SHARE - PRIOR_SHARE - consensusShare - scoutedShare),
            distance,
            random));
    components.addAll(
        resample(
            List.copyOf(passed.values()), DEFENSIVE_COMPONENTS, DEFENSIVE_SHARE, distance, random));
    if (!near.isEmpty()) {
      components.addAll(resample(near, 2 * near.size(), scoutedShare, distance, random));
    }
    latest = Mixture.of(components, line);
    return latest;
  }

  /**
   * The guide's failures and the drawn ones, the latter with their largest weights cut (Ionides
   * 2008).
   */
  private List<Mode> failures() {
    List<Mode> modes = new ArrayList<>(guideFailures.values());
    double mean = total(drawnFailures) / drawnFailures.size();
    double cap = Math.sqrt(drawnFailures.size()) / 2;
    drawnFailures.forEach(
        mode -> modes.add(new Mode(mode.point, Math.min(cap, mode.weight / mean))));
    return modes;
  }

  private static double[] meanDirection(List<Mode> modes, double length) {
    double[] sum = new double[modes.get(0).point.length];
    for (Mode mode : modes) {
      sum = Vectors.combine(1, sum, mode.weight, mode.point);
    }
    double scale = length / Math.max(1e-12, Vectors.length(sum));
    return Arrays.stream(sum).map(x -> scale * x).toArray();
  }

  private static double total(List<Mode> modes) {
    return modes.stream().mapToDouble(Mode::weight).sum();
  }

  /** Systematic resampling to at most {@code count} components, each moved to a new distance. */
  private static List<Mixture.Component> resample(
      List<Mode> modes,
      int count,
      double share,
      DoubleUnaryOperator distance,
      UniformRandomProvider random) {
    List<Mixture.Component> components = new ArrayList<>();
    double scale = count / total(modes);
    double position = random.nextDouble();
    for (Mode mode : modes) {
      double next = position + mode.weight * scale;
      double hits = Math.floor(next) - Math.floor(position);
      position = next;
      if (hits > 0) {
        double shrink = distance.applyAsDouble(mode.distance()) / Math.max(1e-12, mode.distance());
        components.add(
            new Mixture.Component(
                Arrays.stream(mode.point).map(x -> shrink * x).toArray(), share * hits / count));
      }
    }
    return components;
  }
}
