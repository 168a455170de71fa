package org.scarp.sampler.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.sampler.estimate.Interval;
import org.scarp.sampler.estimate.Moments;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.estimator.Guide;
import org.scarp.sampler.estimator.GuidedSampling;
import org.scarp.sampler.estimator.MixtureFit;
import org.scarp.sampler.estimator.SubsetSettings;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Criterion;
import org.scarp.sampler.work.Draws;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.Stage;
import org.scarp.sampler.work.State;

/**
 * Measures how far the reliability index falls from a model's first mesh to the limit of ever finer
 * ones.
 *
 * <p>Weighted draws near failure give the {@link Tail} of the first mesh. Some of them are solved
 * again on finer meshes, which gives the {@link Falls}; and those shrink to a {@link Remainder}. It
 * takes nothing from the study's own estimate but a guide, so it serves any method, and stays as it
 * is when the study is extended.
 */
public final class Refinement {
  private static final List<Integer> DRAWS = List.of(400, 1200);

  /** Draws are solved fully up to this many deviations above the margin that is aimed at. */
  private static final double REACH = 1.2;

  /** The whole fall is about this many times the first. */
  private static final double FIRST_TO_WHOLE = 2.2;

  /** The draws whose mechanisms shape the second mesh, and each later one. */
  private static final int FIRST_SHAPERS = 96;

  private static final int SHAPERS = 64;
  private static final int LEAST_PAIRS = 32;
  private static final int MOST_PAIRS = 256;
  private static final int MOST_STEPS = 4;

  /** The pairs' standard error need be no less than this share of the doubt about the remainder, */
  private static final double SHARE_OF_DOUBT = 0.15;

  /** nor less than this, in the reliability index. Such a doubt needs no finer mesh. */
  private static final double NEGLIGIBLE = 0.01;

  /** Further pairs may cost this many times those so far. */
  private static final double MOST_GROWTH = 3;

  /**
   * An interval that spans more than this factor is worth one more mesh, after one of this bulk.
   */
  private static final double WIDEST = 2.95;

  private static final double LAST_BULK = 2.5;

  private static final int GROUPS = 16;

  private final double target;
  private final long seed;
  private final Ladder ladder;
  private final List<Outcome> rounds = new ArrayList<>();
  private long calls;
  private Tail tail = new Tail(List.of(), 0);
  private double centre;

  /**
   * @param runners starts one for a mesh; it is asked once for each
   */
  public Refinement(
      Resolution first, Function<Resolution, Runner> runners, double target, long seed) {
    this.target = target;
    // Its draws must not be the study's own.
    this.seed = ~seed;
    ladder = new Ladder(first, runners, this.seed, target);
  }

  /** With a guide of its own. */
  public Correction correction() {
    Guide guide =
        Guide.find(
            ladder.rung(0).runner(),
            SubsetSettings.of(target, GuidedSampling.GUIDE_CHAINS),
            seed,
            0);
    calls += guide.estimate().tally().calls();
    return correction(guide);
  }

  public Correction correction(Guide guide) {
    double deviation = deviation(guide.met());
    if (guide.estimate().probability().value() == 0 || !(deviation > 0)) {
      return unmeasured();
    }
    draw(guide, guide.estimate().probability().value(), deviation);
    if (!(tail.deviation() > 0)) {
      return unmeasured();
    }
    ladder.aimAt(tail, Math.min(tail.deviation() / 2, 0.05));
    List<double[]> scouted =
        guide.scouted().stream()
            .filter(state -> state.verdict().score() < target * (1 + deviation))
            .map(State::point)
            .toList();
    if (!ladder.extend(FIRST_SHAPERS, scouted)) {
      return unmeasured();
    }
    ladder.solve(1, LEAST_PAIRS);
    centre =
        Math.max(
            0,
            FIRST_TO_WHOLE
                * ladder.pairs().get(0).stream()
                    .mapToDouble(pair -> pair.weight() * pair.fall())
                    .sum());

    draw(
        guide,
        StandardNormal.cumulative(-tail.index(0) + centre * tail.steepness(0)),
        tail.deviation());
    ladder.aimAt(tail, centre);
    ladder.solve(1, LEAST_PAIRS);
    while (needsFinerMesh() && ladder.extend(SHAPERS, List.of())) {
      ladder.solve(ladder.steps(), LEAST_PAIRS);
    }
    if (lacksPairs()) {
      return unmeasured();
    }
    addPairs();
    if (isWide(measured()) && mayExtend(LAST_BULK) && ladder.extend(SHAPERS, List.of())) {
      ladder.solve(ladder.steps(), LEAST_PAIRS);
    }
    return lacksPairs() ? unmeasured() : measured();
  }

  /** Of the margin, from the last states, which are the nearest to failure. */
  private static double deviation(List<State> states) {
    return states.stream()
        .skip(Math.max(0, states.size() - GuidedSampling.GUIDE_CHAINS))
        .filter(state -> state.gradient() != null && state.verdict().score() > 0)
        .mapToDouble(
            state ->
                Math.sqrt(
                        Vectors.dot(
                            Objects.requireNonNull(state.gradient()),
                            Objects.requireNonNull(state.gradient())))
                    / state.verdict().score())
        .average()
        .orElse(0);
  }

  /** One more round of draws, around the margin that is now aimed at. */
  private void draw(Guide guide, double probability, double deviation) {
    Stage stage = new Stage(seed, 0, Stage.Phase.MAIN, rounds.size());
    MixtureFit fit = guide.fit(target * StrictMath.exp(centre), null);
    rounds.forEach(fit::learnFromDraws);
    double limit = target * StrictMath.exp(centre + REACH * deviation);
    int count = DRAWS.get(rounds.size());
    Runner runner = ladder.rung(0).runner();
    runner.progress(stage, Double.NaN, count);
    Outcome outcome =
        runner.run(
            new Draws(
                stage,
                new Criterion(
                    Criterion.Score.VERDICT,
                    Double.POSITIVE_INFINITY,
                    limit,
                    limit,
                    Criterion.Kept.POINTS_AND_GRADIENTS),
                fit.proposal(probability, stage.stream(Stage.Purpose.MIXTURE, 0)),
                0,
                count));
    rounds.add(outcome);
    calls += outcome.tally().calls();

    // The first round reaches less far, so it cannot stand beside the second if the fall is long.
    boolean joins = centre < REACH * deviation / 2;
    List<Draw> draws = new ArrayList<>(joins ? tail.draws() : List.of());
    for (State state : outcome.kept()) {
      double response = state.verdict().score();
      double[] gradient = state.gradient();
      int number = (rounds.size() - 1) * DRAWS.get(0) + state.ancestor();
      if (gradient != null && response > 0) {
        draws.add(
            new Draw(
                number,
                state.point(),
                StrictMath.log(response / target),
                Vectors.times(1 / response, gradient),
                outcome.samples().get(state.ancestor()).likelihoodRatio(),
                1 - stage.stream(Stage.Purpose.PAIRS, number).nextDouble()));
      }
    }
    tail = new Tail(draws, count + (joins ? tail.drawn() : 0));
  }

  private boolean lacksPairs() {
    return ladder.pairs().stream().anyMatch(pairs -> pairs.size() < GROUPS / 2);
  }

  private boolean needsFinerMesh() {
    return ladder.steps() < 2
        || (!lacksPairs() && mayExtend(1) && !(doubt(falls().remainder()) < 4 * NEGLIGIBLE));
  }

  private boolean mayExtend(double bulk) {
    return ladder.steps() < MOST_STEPS && ladder.rung(ladder.steps()).resolution().bulk() < bulk;
  }

  private boolean isWide(Correction correction) {
    Interval ends =
        Objects.requireNonNull(
            correction.refined(Probability.lognormal(tail.probability(0), 0.05, 100)).interval());
    return ends.high() > WIDEST * ends.low();
  }

  private static double doubt(Remainder remainder) {
    return (remainder.most() - remainder.least()) / 2;
  }

  private Falls falls() {
    return Falls.of(tail, centre, ladder.pairs());
  }

  /** Each step gets pairs as its error over the root of its cost (Giles 2008). */
  private void addPairs() {
    Falls falls = falls();
    double[] errors = new double[ladder.steps()];
    double[] costs = new double[errors.length];
    double sum = 0;
    for (int i = 0; i < errors.length; i++) {
      int step = i + 1;
      errors[i] =
          jackknife(
              falls,
              group ->
                  Falls.of(
                      tail,
                      centre,
                      without(pair -> pair.step() == step && pair.draw() % GROUPS == group)),
              Refinement::whole);
      costs[i] = StrictMath.pow(ladder.rung(step).resolution().elements(), 1.4);
      sum += errors[i] * Math.sqrt(costs[i]);
    }
    double wanted =
        falls.remainder().isBounded()
            ? Math.max(NEGLIGIBLE, SHARE_OF_DOUBT * doubt(falls.remainder()))
            : NEGLIGIBLE;
    double scale =
        Math.min(sum / (wanted * wanted), MOST_GROWTH * Arrays.stream(costs).sum() / sum);
    for (int step = ladder.steps(); step > 0 && sum > 0; step--) {
      double batches = Math.rint(scale * errors[step - 1] / Math.sqrt(costs[step - 1]));
      ladder.solve(step, (int) Math.min(MOST_PAIRS, LEAST_PAIRS * batches));
    }
  }

  private List<List<Pair>> without(Predicate<Pair> left) {
    return ladder.pairs().stream()
        .map(pairs -> pairs.stream().filter(left.negate()).toList())
        .toList();
  }

  /** Where leaving some pairs out stalls the falls, the remainder is that of all pairs. */
  private static double whole(Falls all, Falls some) {
    Remainder remainder =
        all.remainder().isBounded() && some.remainder().isBounded()
            ? some.remainder()
            : all.remainder();
    return some.toTheFinest() + remainder.likely();
  }

  /** The standard error of a figure, from leaving out each group of draws in turn. */
  private static double jackknife(
      Falls all, IntFunction<Falls> without, ToDoubleBiFunction<Falls, Falls> figure) {
    Moments.Sum values = new Moments.Sum();
    IntStream.range(0, GROUPS)
        .forEach(group -> values.add(figure.applyAsDouble(all, without.apply(group)), 1));
    return values.moments().standardDeviation() * Math.sqrt(GROUPS - 1.0);
  }

  private Correction measured() {
    Falls falls = falls();
    List<Falls> partial =
        IntStream.range(0, GROUPS)
            .mapToObj(
                group ->
                    Falls.of(
                        new Tail(
                            tail.draws().stream()
                                .filter(draw -> draw.number() % GROUPS != group)
                                .toList(),
                            tail.drawn() * (GROUPS - 1) / GROUPS),
                        centre,
                        without(pair -> pair.draw() % GROUPS == group)))
            .toList();
    List<Correction.Step> steps = new ArrayList<>(List.of(step(0, 0, 0)));
    for (int count = 1; count <= ladder.steps(); count++) {
      int step = count;
      ToDoubleFunction<Falls> fall =
          each -> each.each().stream().limit(step).mapToDouble(one -> one).sum();
      steps.add(
          step(
              step,
              fall.applyAsDouble(falls),
              jackknife(falls, partial::get, (all, some) -> fall.applyAsDouble(some))));
    }
    return new Correction(
        steps,
        falls.remainder(),
        jackknife(falls, partial::get, Refinement::whole),
        GROUPS - 1,
        ladder.pairs().stream().flatMap(List::stream).toList(),
        calls + ladder.calls(),
        ladder.unanswered());
  }

  private Correction.Step step(int step, double fall, double error) {
    Resolution resolution = ladder.rung(step).resolution();
    return new Correction.Step(resolution.elementSize(), resolution.elements(), fall, error);
  }

  private Correction unmeasured() {
    return new Correction(
        List.of(step(0, 0, 0)),
        Remainder.after(List.of(), 0),
        0,
        GROUPS - 1,
        List.of(),
        calls + ladder.calls(),
        ladder.unanswered());
  }
}
