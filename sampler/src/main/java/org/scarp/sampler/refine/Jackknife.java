package org.scarp.sampler.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.sampler.estimate.Moments;

/**
 * The {@link Falls} that some pairs give, and their standard errors from leaving out each group of
 * draws in turn.
 *
 * @param centre the margin that the pairs stand for
 * @param pairs by step from 1 on
 */
record Jackknife(Tail tail, double centre, List<List<Pair>> pairs, Falls falls) {
  static final int GROUPS = 16;

  static Jackknife of(Tail tail, double centre, List<List<Pair>> pairs) {
    return new Jackknife(tail, centre, pairs, Falls.of(tail, centre, pairs));
  }

  /** The error of the whole fall that comes from the pairs of one step. */
  double errorFrom(int step) {
    return error(
        IntStream.range(0, GROUPS)
            .mapToObj(
                group ->
                    Falls.of(
                        tail,
                        centre,
                        without(pair -> pair.step() == step && pair.draw() % GROUPS == group)))
            .toList(),
        this::whole);
  }

  /**
   * @param meshes from the first on
   */
  Correction correction(List<Resolution> meshes, long calls, long unanswered) {
    List<Falls> partial = IntStream.range(0, GROUPS).mapToObj(this::without).toList();
    List<Correction.Step> steps = new ArrayList<>();
    for (Resolution mesh : meshes) {
      int step = steps.size();
      steps.add(
          new Correction.Step(
              mesh.elementSize(),
              mesh.elements(),
              falls.to(step),
              error(partial, each -> each.to(step))));
    }
    return new Correction(
        steps,
        falls.remainder(),
        error(partial, this::whole),
        GROUPS - 1,
        (tail.steepness(0) + tail.steepness(centre)) / 2,
        pairs.stream().flatMap(List::stream).toList(),
        calls,
        unanswered);
  }

  private Falls without(int group) {
    List<Draw> draws =
        tail.draws().stream().filter(draw -> draw.number() % GROUPS != group).toList();
    return Falls.of(
        new Tail(draws, tail.drawn() * (GROUPS - 1) / GROUPS),
        centre,
        without(pair -> pair.draw() % GROUPS == group));
  }

  private List<List<Pair>> without(Predicate<Pair> left) {
    return pairs.stream().map(step -> step.stream().filter(left.negate()).toList()).toList();
  }

  /** Where leaving some pairs out stalls the falls, the remainder is that of all pairs. */
  private double whole(Falls some) {
    boolean own = falls.remainder().isBounded() && some.remainder().isBounded();
    return some.to(pairs.size()) + (own ? some : falls).remainder().likely();
  }

  private static double error(List<Falls> partial, ToDoubleFunction<Falls> figure) {
    Moments.Sum values = new Moments.Sum();
    partial.forEach(each -> values.add(figure.applyAsDouble(each), 1));
    return values.moments().standardDeviation() * Math.sqrt(GROUPS - 1.0);
  }
}
