package org.scarp.sampler.estimator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.sampler.estimate.CurvePoint;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Interval;
import org.scarp.sampler.estimate.Level;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.math.Plane;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Criterion;
import org.scarp.sampler.work.Draws;
import org.scarp.sampler.work.GivenPoints;
import org.scarp.sampler.work.Leads;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Proposal;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.Stage;
import org.scarp.sampler.work.State;
import org.scarp.sampler.work.Work;

/**
 * Looks for modes of failure without Markov chains. Chains follow what is likeliest at the first
 * levels, and so can lose a mode that looks harmless there and governs in the tail.
 */
final class Scouts {
  /** A mode as common as this shows at the first level. */
  private static final double COMMON = 0.005;

  private static final int WIDE_DRAWS = 600;

  /** A doubt is settled by this many more, or by as many as the chains took if that is fewer. */
  private static final int MORE_DRAWS = 6000;

  /** Those that are nearest to the origin stand for all. */
  private static final int MOST_KEPT = 40;

  /** A lead is first tried this far beyond the reliability index, so that its own mode governs. */
  private static final double BEYOND = 3;

  private static final int MOST_STEPS = 8;

  private final Runner runner;
  private final Stage first;
  private final double target;
  private final List<Level> levels = new ArrayList<>();
  private long calls;

  Scouts(Runner runner, long seed, int repeat, double target) {
    this.runner = runner;
    this.target = target;
    first = new Stage(seed, repeat, Stage.Phase.SCOUT, 0);
  }

  private static boolean areOfUse(Probability chains) {
    return chains.value() > 0 && chains.value() < COMMON;
  }

  /** Points at or near failure, with their gradients. */
  List<State> modes(Probability chains) {
    if (!areOfUse(chains)) {
      return List.of();
    }
    Leads leads = runner.leads();
    return leads.wide()
        ? drawWide(WIDE_DRAWS, Criterion.Kept.POINTS_AND_GRADIENTS).kept().stream()
            .sorted(Comparator.comparingDouble(state -> Vectors.dot(state.point(), state.point())))
            .limit(MOST_KEPT)
            .toList()
        : follow(leads.directions(), chains.reliabilityIndex());
  }

  /** The chains' estimate; or, if that is shown to be wrong, one that does without them. */
  Estimate secondOpinion(Estimate chains) {
    Probability found = chains.probability();
    if (!areOfUse(found)) {
      return chains;
    }
    if (!runner.leads().wide()) {
      return beside(warnedOfNearerMode(chains));
    }
    FailureSum wide =
        new FailureSum(target).add(drawWide(WIDE_DRAWS, Criterion.Kept.NOTHING).samples());
    Interval claimed = Objects.requireNonNull(found.interval());
    int more = (int) Math.min(MORE_DRAWS, chains.tally().calls());
    if (!(wide.effectiveSize() * more / WIDE_DRAWS >= FailureSum.MIN_EFFECTIVE_SIZE)
        || claimed.contains(wide.mean())) {
      return beside(chains);
    }
    // Fresh draws, since those that raised the doubt may have done so by luck.
    FailureSum again = new FailureSum(target).add(drawWide(more, Criterion.Kept.NOTHING).samples());
    if (!(again.effectiveSize() >= FailureSum.MIN_EFFECTIVE_SIZE)
        || claimed.overlaps(Objects.requireNonNull(again.probability().interval()))) {
      return beside(chains);
    }
    levels.set(1, levels.get(1).withWeight(1.0 / (double) again.trials()));
    return beside(
        new Estimate(
            again.probability(),
            again.undecidedMean(),
            chains.tally(),
            chains.levels().stream().map(level -> level.withWeight(0)).toList(),
            again.measures(),
            List.of(new CurvePoint(target, again.probability())),
            List.of(),
            Map.of("pilot_probability", found.value()),
            List.of(
                String.format(
                    Locale.ROOT,
                    "The chains %s, and found %.2e. This result is from widely scattered draws instead.",
                    found.value() < again.mean()
                        ? "lost a mode of failure"
                        : "gave one mode of failure too much weight",
                    found.value()))));
  }

  /** One mode alone has about the probability of the half-space beyond its nearest point. */
  private Estimate warnedOfNearerMode(Estimate chains) {
    double nearest =
        modes(chains.probability()).stream()
            .filter(this::hasArrived)
            .flatMap(state -> state.plane(target).stream())
            .mapToDouble(plane -> StandardNormal.cumulative(-plane.distance()))
            .max()
            .orElse(0);
    return nearest <= 2 * chains.probability().upperEnd()
        ? chains
        : chains.withWarning(
            String.format(
                Locale.ROOT,
                "The chains seem to have lost a mode of failure, whose probability alone is about %.1e to first order. So the result may be too low; use the method guided.",
                nearest));
  }

  /** The estimate with the scouts' levels and calls. */
  Estimate beside(Estimate estimate) {
    return estimate
        .with(Stream.concat(estimate.levels().stream(), levels.stream()).toList(), estimate.tally())
        .plusCalls(calls);
  }

  private Outcome drawWide(int count, Criterion.Kept kept) {
    return run(
        new Draws(
            stage(),
            Criterion.atTarget(Criterion.Score.VERDICT, target, kept),
            new Proposal.Wide(),
            0,
            count));
  }

  /** Each lead moves toward the nearest failure of its own mode (Hasofer and Lind 1974). */
  private List<State> follow(List<double[]> directions, double index) {
    List<double[]> points =
        directions.stream().map(each -> Vectors.times(index + BEYOND, each)).toList();
    List<State> met = new ArrayList<>();
    for (int step = 0; step < MOST_STEPS && !points.isEmpty(); step++) {
      List<State> states =
          run(new GivenPoints(stage(), Criterion.withGradients(target), 0, points)).kept();
      met.addAll(states);
      points =
          states.stream()
              .filter(state -> !hasArrived(state))
              .flatMap(state -> next(state).stream())
              .filter(point -> Vectors.length(point) < index + 2 * BEYOND)
              .toList();
    }
    return met;
  }

  private boolean hasArrived(State state) {
    return Math.abs(state.verdict().score() - target) < 0.02 * Math.abs(target);
  }

  private Optional<double[]> next(State state) {
    Optional<double[]> nearest = state.plane(target).map(Plane::nearest);
    // Far beyond failure a gradient is a poor guide, and a strength of zero has none.
    return state.verdict().score() < target / 3
        ? Optional.of(Vectors.times(nearest.isPresent() ? 0.8 : 0.6, state.point()))
        : nearest;
  }

  private Stage stage() {
    return new Stage(first.seed(), first.repeat(), first.phase(), levels.size());
  }

  private Outcome run(Work work) {
    runner.progress(work.stage(), Double.NaN, work.size());
    Outcome outcome = runner.run(work);
    levels.add(new FailureSum(target).add(outcome.samples()).level(work.stage(), 0));
    calls += outcome.tally().calls();
    return outcome;
  }
}
