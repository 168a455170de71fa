package org.scarp.driver;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import org.scarp.sampler.Capability;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.Question;
import org.scarp.sampler.Response;
import org.scarp.sampler.math.Vectors;

/** A user's limit state, β − Σx / √10, that can be made to misbehave. */
public final class LinearModel implements LimitState {
  static final String STUDY =
      """
      model: {kind: custom, class: org.scarp.driver.LinearModel, parameters: {beta: 3}}
      analysis: {target: 0}
      """;

  /** Batches until it throws, in this process; negative for never. */
  static final AtomicInteger FUSE = new AtomicInteger(-1);

  /** Whether it works again after it has thrown. */
  static volatile boolean recovers;

  private final double beta;
  private final double noAnswerAbove;

  public LinearModel(Map<String, String> parameters) {
    beta = Double.parseDouble(parameters.get("beta"));
    noAnswerAbove = Double.parseDouble(parameters.getOrDefault("no_answer_above", "100"));
  }

  @Override
  public int dimension() {
    return 10;
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.GRADIENT);
  }

  @Override
  public List<Response> evaluate(List<double[]> points, Question question) {
    if (FUSE.getAndUpdate(left -> left > 0 || recovers ? Math.max(-1, left - 1) : left) == 0) {
      throw new IllegalStateException("the fuse blew");
    }
    double[] gradient = DoubleStream.generate(() -> -1 / Math.sqrt(10)).limit(10).toArray();
    return points.stream()
        .map(
            x ->
                Response.exact(
                    x[0] > noAnswerAbove ? Double.NaN : beta + Vectors.dot(gradient, x), gradient))
        .toList();
  }

  static void blowAfter(int batches, boolean once) {
    recovers = once;
    FUSE.set(batches);
  }
}
