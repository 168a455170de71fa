package org.scarp.sampler.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.sampler.estimator.Guide;
import org.scarp.sampler.estimator.GuidedSampling;
import org.scarp.sampler.estimator.MixtureFit;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Criterion;
import org.scarp.sampler.work.Draws;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Proposal;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.Stage;
import org.scarp.sampler.work.State;

/** Draws the realizations of a {@link Tail}: first around the target, and then around the fall. */
final class TailDraws {
  private static final int FIRST = 400;
  private static final int SECOND = 1200;

  /** Draws are solved fully up to this many deviations above the margin that is aimed at. */
  private static final double REACH = 1.2;

  private final Runner runner;
  private final Guide guide;
  private final double target;
  private final long seed;
  private final List<Outcome> rounds = new ArrayList<>();

  TailDraws(Runner runner, Guide guide, double target, long seed) {
    this.runner = runner;
    this.guide = guide;
    this.target = target;
    this.seed = seed;
  }

  long calls() {
    return rounds.stream().mapToLong(round -> round.tally().calls()).sum();
  }

  /** Empty if the guide met no failure, or nothing is random. */
  Optional<Tail> aroundTheTarget() {
    double probability = guide.estimate().probability().value();
    // The last states are the nearest to failure.
    List<State> last =
        guide
            .met()
            .subList(
                Math.max(0, guide.met().size() - GuidedSampling.GUIDE_CHAINS), guide.met().size());
    double deviation =
        last.stream()
            .flatMap(state -> draw(state, 0, 1, 1).stream())
            .mapToDouble(Draw::steepness)
            .average()
            .orElse(0);
    return probability > 0 && deviation > 0
        ? Optional.of(new Tail(round(FIRST, 0, probability, deviation), FIRST))
            .filter(tail -> tail.deviation() > 0)
        : Optional.empty();
  }

  Tail around(double margin, Tail first) {
    double probability = StandardNormal.cumulative(-first.index(0) + margin * first.steepness(0));
    List<Draw> draws = round(SECOND, margin, probability, first.deviation());
    // The first round reaches less far, so it cannot stand beside the second if the fall is long.
    return margin < REACH * first.deviation() / 2
        ? new Tail(Stream.concat(first.draws().stream(), draws.stream()).toList(), FIRST + SECOND)
        : new Tail(draws, SECOND);
  }

  private List<Draw> round(int count, double margin, double probability, double deviation) {
    Stage stage = new Stage(seed, 0, Stage.Phase.MAIN, rounds.size());
    MixtureFit fit = guide.fit(target * StrictMath.exp(margin), null);
    rounds.forEach(fit::learnFromDraws);
    Proposal proposal = fit.proposal(probability, stage.stream(Stage.Purpose.MIXTURE, 0));
    double limit = target * StrictMath.exp(margin + REACH * deviation);
    Criterion criterion =
        Criterion.atTarget(Criterion.Score.VERDICT, limit, Criterion.Kept.POINTS_AND_GRADIENTS);
    runner.progress(stage, Double.NaN, count);
    Outcome outcome = runner.run(new Draws(stage, criterion, proposal, 0, count));
    rounds.add(outcome);

    List<Draw> draws = new ArrayList<>();
    for (State state : outcome.kept()) {
      int number = stage.level() * FIRST + state.ancestor();
      double chance = 1 - stage.stream(Stage.Purpose.PAIRS, number).nextDouble();
      draw(state, number, outcome.samples().get(state.ancestor()).likelihoodRatio(), chance)
          .ifPresent(draws::add);
    }
    return draws;
  }

  private Optional<Draw> draw(State state, int number, double likelihoodRatio, double chance) {
    double response = state.verdict().score();
    return Optional.ofNullable(state.gradient())
        .filter(gradient -> response > 0)
        .map(
            gradient ->
                new Draw(
                    number,
                    state.point(),
                    response,
                    StrictMath.log(response / target),
                    gradient,
                    Vectors.length(gradient) / response,
                    likelihoodRatio,
                    chance));
  }
}
