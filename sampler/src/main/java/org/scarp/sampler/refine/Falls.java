package org.scarp.sampler.refine;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.scarp.sampler.estimate.Moments;
import org.scarp.sampler.math.StandardNormal;

/**
 * How the reliability index falls from each mesh to the next, and beyond the last.
 *
 * @param noise a fall that may be the solver's own
 */
record Falls(List<Double> each, double noise) {
  /** Of the logarithm of a response. */
  private static final double SOLVER_NOISE = 5e-4;

  /**
   * A realization with a long fall counts for more, since more realizations have that margin.
   *
   * @param centre the margin that the pairs stand for
   */
  static Falls of(Tail tail, double centre, List<List<Pair>> steps) {
    double index = tail.index(0);
    double first = tail.steepness(0);
    double last = tail.steepness(centre);
    DoubleUnaryOperator probability =
        fall -> {
          double within = Math.max(0, Math.min(centre, fall));
          double mean = first + (centre > 0 ? (last - first) * within / centre / 2 : 0);
          return StandardNormal.cumulative(
              -index + mean * within + (fall < 0 ? first : last) * (fall - within));
        };
    return new Falls(
        steps.stream()
            .map(
                pairs ->
                    index(pairs, Pair::fallBefore, probability)
                        - index(pairs, Pair::fall, probability))
            .toList(),
        SOLVER_NOISE * last);
  }

  private static double index(
      List<Pair> pairs, ToDoubleFunction<Pair> fall, DoubleUnaryOperator probability) {
    Moments.Sum mean = new Moments.Sum();
    pairs.forEach(
        pair -> mean.add(probability.applyAsDouble(fall.applyAsDouble(pair)), pair.weight()));
    return -StandardNormal.quantile(Math.min(1 - 1e-12, mean.moments().mean()));
  }

  /** From the first mesh to the one after so many steps. */
  double to(int step) {
    return each.stream().limit(step).mapToDouble(fall -> fall).sum();
  }

  Remainder remainder() {
    return Remainder.after(each, noise);
  }
}
