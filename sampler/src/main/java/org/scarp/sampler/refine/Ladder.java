package org.scarp.sampler.refine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.sampler.work.Criterion;
import org.scarp.sampler.work.GivenPoints;
import org.scarp.sampler.work.Outcome;
import org.scarp.sampler.work.Runner;
import org.scarp.sampler.work.Sample;
import org.scarp.sampler.work.Stage;

/** The meshes of a refinement, and the responses of its draws on each. */
final class Ladder {
  /** One mesh, with the response of each draw that it has solved; NaN if that gave none. */
  record Rung(Resolution resolution, Runner runner, Map<Integer, Double> responses) {}

  private final Function<Resolution, Runner> runners;
  private final long seed;
  private final double target;
  private final List<Rung> rungs = new ArrayList<>();
  private final List<Integer> counts = new ArrayList<>();
  private List<Draw> queue = List.of();
  private Map<Integer, Double> weights = Map.of();
  private int rounds;
  private long calls;

  Ladder(Resolution first, Function<Resolution, Runner> runners, long seed, double target) {
    this.runners = runners;
    this.seed = seed;
    this.target = target;
    add(first);
  }

  private void add(Resolution resolution) {
    rungs.add(new Rung(resolution, runners.apply(resolution), new HashMap<>()));
    counts.add(0);
  }

  Rung rung(int step) {
    return rungs.get(step);
  }

  /** The number of meshes after the first. */
  int steps() {
    return rungs.size() - 1;
  }

  List<Resolution> meshes() {
    return rungs.stream().map(Rung::resolution).toList();
  }

  long calls() {
    return calls;
  }

  /**
   * Puts the draws in an order of which every beginning is a fair sample of those with this margin:
   * priority sampling (Duffield, Lund and Thorup 2007).
   */
  void aimAt(Tail tail, double margin) {
    double[] near = tail.near(margin);
    weights =
        IntStream.range(0, near.length)
            .boxed()
            .collect(Collectors.toMap(i -> tail.draws().get(i).number(), i -> near[i]));
    queue =
        tail.draws().stream().sorted(Comparator.comparingDouble(draw -> -priority(draw))).toList();
    queue.forEach(draw -> rung(0).responses.put(draw.number(), draw.response()));
    counts.replaceAll(count -> 0);
  }

  private double priority(Draw draw) {
    return weights.getOrDefault(draw.number(), 0.0) / draw.chance();
  }

  /** Adds a mesh that is finer where so many of the draws and these further points fail. */
  boolean extend(int count, List<double[]> further) {
    Optional<? extends Resolution> finer =
        rung(steps())
            .resolution
            .finer(
                Stream.concat(queue.stream().limit(count).map(Draw::point), further.stream())
                    .toList());
    finer.ifPresent(this::add);
    return finer.isPresent();
  }

  /** Has at least so many draws solved at this step, and so at all before it. */
  void solve(int step, int count) {
    if (step > 1) {
      solve(step - 1, count);
    }
    Rung rung = rung(step);
    counts.set(step, Math.min(queue.size(), Math.max(counts.get(step), count)));
    List<Draw> missing =
        queue.stream()
            .limit(count)
            .filter(draw -> !rung.responses.containsKey(draw.number()))
            .toList();
    if (missing.isEmpty()) {
      return;
    }
    Stage stage = new Stage(seed, 0, Stage.Phase.MAIN, rounds++);
    rung.runner.progress(stage, Double.NaN, missing.size());
    Outcome outcome =
        rung.runner.run(
            new GivenPoints(
                stage,
                Criterion.atTarget(Criterion.Score.VALUE, target),
                0,
                missing.stream().map(Draw::point).toList()));
    calls += outcome.tally().calls();
    for (Sample sample : outcome.samples()) {
      double response = sample.verdict().score();
      rung.responses.put(
          missing.get(sample.chain()).number(), response > 0 ? response : Double.NaN);
    }
  }

  /** By step from 1 on, without those that lack a response. */
  List<List<Pair>> pairs() {
    return IntStream.rangeClosed(1, steps()).mapToObj(this::pairs).toList();
  }

  private List<Pair> pairs(int step) {
    int count = counts.get(step);
    double least = count < queue.size() ? priority(queue.get(count)) : 0;
    ToDoubleFunction<Draw> weight =
        draw -> Math.max(least, weights.getOrDefault(draw.number(), 0.0));
    List<Draw> solved =
        queue.stream()
            .limit(count)
            .filter(draw -> Double.isFinite(response(step, draw) + response(step - 1, draw)))
            .toList();
    double total = solved.stream().mapToDouble(weight).sum();
    return solved.stream()
        .map(
            draw ->
                new Pair(
                    step,
                    draw.number(),
                    weight.applyAsDouble(draw) / total,
                    response(0, draw),
                    response(step - 1, draw),
                    response(step, draw)))
        .toList();
  }

  private double response(int step, Draw draw) {
    return rung(step).responses.getOrDefault(draw.number(), Double.NaN);
  }

  long unanswered() {
    return rungs.stream()
        .flatMap(rung -> rung.responses.values().stream())
        .filter(response -> response.isNaN())
        .count();
  }
}
