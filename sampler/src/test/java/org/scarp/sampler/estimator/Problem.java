package org.scarp.sampler.estimator;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.Capability;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.Question;
import org.scarp.sampler.Response;
import org.scarp.sampler.math.StandardNormal;

/**
 * Estimator problems with known answers; failure is g ≤ 0. All but the linear one are from the
 * otbenchmark collection, with recomputed probabilities.
 */
record Problem(String name, int dimension, ToDoubleFunction<double[]> g, double probability)
    implements LimitState {
  static final Problem FOUR_BRANCH =
      new Problem(
          "four-branch",
          2,
          x -> {
            double d = x[0] - x[1];
            double s = (x[0] + x[1]) / Math.sqrt(2);
            return Math.min(3 + 0.1 * d * d - Math.abs(s), 7 / Math.sqrt(2) - Math.abs(d));
          },
          2.222795e-3);
  static final Problem RP25 =
      new Problem(
          "RP25",
          2,
          x -> Math.max(x[0] * x[0] - 8 * x[1] + 16, -16 * x[0] + x[1] + 32),
          4.148566e-5);
  static final Problem RP54 =
      new Problem(
          "RP54",
          20,
          x -> Arrays.stream(x).map(z -> -Math.log(StandardNormal.cumulative(-z))).sum() - 8.951,
          9.906031e-4);
  static final Problem RP77 =
      new Problem(
          "RP77",
          3,
          x -> x[2] <= 1 ? 10 + 0.5 * x[0] - x[1] - (4 + x[2]) : 4 + x[2] - x[1],
          2.690844e-7);

  /** Its mode in x1 is all but flat until it is rarer than the other, and then governs. */
  static final Problem RP110 =
      new Problem(
          "RP110",
          2,
          x ->
              Math.min(
                  x[0] <= 3.5 ? 0.85 - 0.1 * x[0] : 4 - x[0],
                  x[1] <= 2 ? 2.3 - x[1] : 0.5 - 0.1 * x[1]),
          1 - StandardNormal.cumulative(4) * StandardNormal.cumulative(5));

  static final Problem RP111 =
      new Problem("RP111", 2, x -> 12.5 - Math.abs(x[0] * x[1]), 8.035086e-7);

  static Problem linear(int dimension, double probability) {
    double beta = -StandardNormal.quantile(probability);
    return new Problem("linear", dimension, x -> beta - sum(x) / Math.sqrt(dimension), probability);
  }

  /** The same problem with its response passed through a function. */
  Problem mapped(DoubleUnaryOperator function) {
    return new Problem(
        name, dimension, x -> function.applyAsDouble(g.applyAsDouble(x)), probability);
  }

  /** The same problem, which tells a watcher of each point that it is asked about. */
  LimitState watched(Runnable watcher) {
    return new LimitState() {
      @Override
      public int dimension() {
        return dimension;
      }

      @Override
      public List<Response> evaluate(List<double[]> points, Question question) {
        points.forEach(point -> watcher.run());
        return Problem.this.evaluate(points, question);
      }
    };
  }

  private static double sum(double[] x) {
    double sum = 0;
    for (double each : x) {
      sum += each;
    }
    return sum;
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.GRADIENT, Capability.YIELD_SUM);
  }

  @Override
  public List<Response> evaluate(List<double[]> points, Question question) {
    return points.stream().map(this::respond).toList();
  }

  private Response respond(double[] x) {
    double value = g.applyAsDouble(x);
    return new Response() {
      @Override
      public Bracket bracket() {
        return Bracket.exact(value);
      }

      @Override
      public double[] gradient() {
        return IntStream.range(0, dimension)
            .mapToDouble(
                i -> {
                  double[] moved = x.clone();
                  moved[i] += 1e-7;
                  return (g.applyAsDouble(moved) - value) / 1e-7;
                })
            .toArray();
      }

      @Override
      public double yieldSum() {
        return Math.exp(-value / 10);
      }

      @Override
      public Map<String, Double> measures() {
        return Map.of("g", value);
      }
    };
  }

  @Override
  public String toString() {
    return name;
  }
}
