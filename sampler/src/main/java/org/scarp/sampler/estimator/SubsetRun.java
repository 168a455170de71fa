package org.scarp.sampler.estimator;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.ListSampler;
import org.jspecify.annotations.Nullable;
import org.scarp.sampler.estimate.CurvePoint;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Level;
import org.scarp.sampler.estimate.Moments;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.work.Chain;
import org.scarp.sampler.work.ChainSteps;
import org.scarp.sampler.work.Criterion;
import org.scarp.sampler.work.Draws;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Proposal;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.Sample;
import org.scarp.sampler.work.Stage;
import org.scarp.sampler.work.State;
import org.scarp.sampler.work.Tally;
import org.scarp.sampler.work.Work;

/** The chains and the bookkeeping of one subset simulation. Its caller chooses the thresholds. */
final class SubsetRun {
  /** The step size adapts between rounds, never within one. */
  private static final int ROUNDS_PER_LEVEL = 2;

  /** A level that waits for its failures ends at this many times its usual length. */
  private static final int MAX_STRETCH = 20;

  /** The length of a scouting round, as a share of a level's. */
  private static final double SCOUT_SHARE = 0.3;

  private final Runner runner;
  private final SubsetSettings settings;
  private final Stage first;
  private final SubsetError error = new SubsetError();
  private final List<Level> levels = new ArrayList<>();
  private final List<CurvePoint> curve = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private Tally tally = Tally.NONE;
  private int levelsDone;

  /** The least bound on the probability from the levels since the target was last seen to fail. */
  private double upperBound = 1;

  private @Nullable SubsetLevel latest;

  /** The subset being sampled, and its probability. */
  private double inside = Double.POSITIVE_INFINITY;

  private double given = 1;

  /** Empty while samples are unconditional. */
  private List<Chain> chains = List.of();

  private double stepSize;

  SubsetRun(Runner runner, SubsetSettings settings, Stage first) {
    this.runner = runner;
    this.settings = settings;
    this.first = first;
    this.stepSize = settings.kernel().firstStepSize();
  }

  Stage stage() {
    return new Stage(first.seed(), first.repeat(), first.phase(), levelsDone);
  }

  Stage pilotStage() {
    return new Stage(first.seed(), first.repeat(), Stage.Phase.PILOT, levelsDone);
  }

  double given() {
    return given;
  }

  double inside() {
    return inside;
  }

  boolean isAtCap() {
    return levelsDone >= settings.maxLevels();
  }

  boolean isAtLastLevel() {
    return levelsDone + 1 >= settings.maxLevels();
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  /** A few unconditional samples with their responses as values; they enter no estimate. */
  Outcome pilot(int size, Criterion.Kept kept) {
    Stage stage = pilotStage();
    runner.progress(stage, Double.NaN, size);
    Criterion criterion = Criterion.atTarget(Criterion.Score.VALUE, settings.target(), kept);
    Outcome outcome = run(new Draws(stage, criterion, new Proposal.Prior(), 0, size));
    levels.add(new FailureSum(settings.target()).add(outcome.samples()).level(stage, 0));
    return outcome;
  }

  /** Further samples of the present subset, to place thresholds by; they enter no estimate. */
  Outcome scout(Criterion criterion) {
    Stage stage = pilotStage();
    int steps = (int) Math.round(SCOUT_SHARE * settings.steps());
    runner.progress(stage, chains.isEmpty() ? Double.NaN : given, (long) steps * settings.chains());
    Outcome outcome =
        run(
            chains.isEmpty()
                ? new Draws(stage, criterion, new Proposal.Prior(), 0, steps * settings.chains())
                : new ChainSteps(stage, criterion, settings.kernel(), stepSize, chains, steps));
    int trials = outcome.samples().size();
    int failures = failed(outcome, settings.target()).size();
    double acceptance = chains.isEmpty() ? Double.NaN : acceptance(outcome);
    levels.add(
        new Level(
            stage,
            settings.target(),
            trials,
            failures,
            0,
            given * failures / trials,
            acceptance,
            Map.of()));
    return outcome;
  }

  /** A level of fixed length. */
  Outcome sample(Criterion criterion) {
    runner.progress(stage(), chains.isEmpty() ? Double.NaN : given, settings.samplesPerLevel());
    if (chains.isEmpty()) {
      return draw(criterion, 0, settings.samplesPerLevel());
    }
    List<Outcome> rounds = new ArrayList<>();
    for (int round = 0; round < ROUNDS_PER_LEVEL; round++) {
      Outcome outcome = advance(criterion, chains, (settings.steps() + round) / ROUNDS_PER_LEVEL);
      chains = outcome.chains();
      stepSize = settings.kernel().adapt(stepSize, acceptance(outcome));
      rounds.add(outcome);
    }
    return Outcome.join(rounds);
  }

  /**
   * The level of van den Eijnden and Hicks (2017), Eq. 18: the chains step in turn, in rounds too
   * short to overshoot.
   */
  Outcome sampleUntilFailures(Criterion criterion) {
    runner.progress(stage(), chains.isEmpty() ? Double.NaN : given, settings.samplesPerLevel());
    List<Outcome> rounds = new ArrayList<>();
    int trials = 0;
    int missing = settings.chains();
    while (missing > 0 && trials < MAX_STRETCH * settings.samplesPerLevel()) {
      Outcome outcome;
      if (chains.isEmpty()) {
        outcome = draw(criterion, trials, missing);
      } else {
        outcome = advance(criterion, chains.subList(0, missing), 1);
        chains = Stream.concat(chains.stream().skip(missing), outcome.chains().stream()).toList();
      }
      rounds.add(new Outcome(outcome.samples(), outcome.kept(), List.of(), outcome.tally()));
      trials += missing;
      missing -= failed(outcome, criterion.threshold()).size();
    }
    Outcome level = Outcome.join(rounds);
    stepSize = chains.isEmpty() ? stepSize : settings.kernel().adapt(stepSize, acceptance(level));
    return level;
  }

  private Outcome draw(Criterion criterion, int from, int count) {
    Proposal proposal =
        settings.latinHypercube() ? new Proposal.LatinHypercube() : new Proposal.Prior();
    return run(new Draws(stage(), criterion, proposal, from, count));
  }

  private Outcome advance(Criterion criterion, List<Chain> some, int steps) {
    return run(
        new ChainSteps(stage(), criterion, settings.kernel(), stepSize, List.copyOf(some), steps));
  }

  private Outcome run(Work work) {
    Outcome outcome = runner.run(work);
    tally = tally.plus(outcome.tally());
    return outcome;
  }

  private static double acceptance(Outcome outcome) {
    return (double) outcome.samples().stream().filter(Sample::accepted).count()
        / outcome.samples().size();
  }

  private List<Sample> failed(Outcome outcome, double threshold) {
    return outcome.samples().stream()
        .filter(sample -> sample.failsAt(threshold, settings.target()))
        .toList();
  }

  /** Ends the level. */
  SubsetLevel count(Outcome outcome, double threshold) {
    SubsetLevel level = new SubsetLevel(outcome, threshold, failed(outcome, threshold), given);
    Moments.Sums measures = new Moments.Sums();
    level.failed().forEach(sample -> measures.add(sample.verdict().measures(), 1));
    double acceptance = chains.isEmpty() ? Double.NaN : acceptance(outcome);
    levels.add(
        new Level(
            stage(),
            threshold,
            level.trials(),
            level.failures(),
            0,
            level.probability(),
            acceptance,
            measures.moments()));
    if (level.failures() > 0) {
      curve.add(0, new CurvePoint(threshold, error.of(level).probability()));
    }
    if (acceptance < 0.02) {
      warn("The chains of a level hardly moved, so the interval may be too narrow.");
    }
    // Only the chains, not their steps, count as independent trials.
    double unseen =
        Probability.binomial(0, chains.isEmpty() ? level.trials() : chains.size()).upperEnd();
    upperBound =
        failed(outcome, settings.target()).isEmpty()
            ? Math.min(upperBound, error.upperEndOfSubset() * unseen)
            : 1;
    levelsDone++;
    latest = level;
    return level;
  }

  /** Seeds are drawn uniformly from the failures. Without any, the chains go on in their subset. */
  void seedNextLevel(SubsetLevel level) {
    List<State> seeds = new ArrayList<>(chains.stream().map(Chain::head).toList());
    if (level.failures() > 0) {
      seeds = new ArrayList<>(level.failedStates());
      ListSampler.shuffle(stage().stream(Stage.Purpose.SEEDS, 0), seeds);
      error.descend(level);
      inside = level.threshold();
      given = level.probability();
    }
    List<State> pool = seeds;
    chains =
        IntStream.range(0, pool.isEmpty() ? 0 : settings.chains())
            .mapToObj(i -> new Chain(i, 0, pool.get(i % pool.size())))
            .toList();
  }

  /**
   * The estimate from the last level's failures at the target (van den Eijnden and Hicks 2017, Eq.
   * 13).
   */
  Estimate estimate() {
    return estimate(curve);
  }

  /** The same, where the levels' thresholds are no values of the response. */
  Estimate estimateWithoutCurve() {
    return estimate(List.of());
  }

  private Estimate estimate(List<CurvePoint> known) {
    Outcome outcome = Objects.requireNonNull(latest).outcome();
    double target = settings.target();
    FailureSum sum = new FailureSum(target).add(outcome.samples());
    levels.set(
        levels.size() - 1, levels.get(levels.size() - 1).withWeight(given / (double) sum.trials()));
    Probability probability;
    Map<String, Double> diagnostics = Map.of();
    if (sum.failures() == 0) {
      probability = Probability.below(upperBound);
    } else {
      SubsetError.Assessment assessment =
          error.of(new SubsetLevel(outcome, target, failed(outcome, target), given));
      probability = assessment.probability();
      diagnostics = assessment.diagnostics();
      assessment.warning().ifPresent(this::warn);
    }
    List<CurvePoint> points = new ArrayList<>(List.of(new CurvePoint(target, probability)));
    known.stream().filter(point -> point.threshold() > target).forEach(points::add);
    return new Estimate(
        probability,
        given * sum.undecidedMean(),
        tally,
        List.copyOf(levels),
        sum.measures(),
        points,
        List.of(),
        diagnostics,
        List.copyOf(warnings));
  }
}
