package org.scarp.model.section;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.Question;
import org.scarp.sampler.Response;
import org.scarp.sampler.math.Vectors;

/**
 * That a slope stands, as a limit state: its response is the target squared over the slope's. So it
 * "fails" where the slope survives, and the more so the safer that is.
 */
public record Survival(SectionModel slope) implements LimitState {
  @Override
  public int dimension() {
    return slope.dimension();
  }

  @Override
  public int batchSize() {
    return slope.batchSize();
  }

  @Override
  public List<Response> evaluate(List<double[]> points, Question question) {
    double all = Double.POSITIVE_INFINITY;
    Question mirrored =
        new Question(
            question.thresholds().stream().map(this::mirrored).toList(),
            question.valuesBelow() > 0 ? all : -all,
            question.gradient() ? all : -all,
            question.width(),
            question.gradient());
    return slope.evaluate(points, mirrored).stream().<Response>map(this::mirrored).toList();
  }

  private record Mirrored(Bracket bracket, double @Nullable [] gradient, int calls)
      implements Response {}

  /** A check without a verdict counts as survived, which is the safe side. */
  private Mirrored mirrored(Response response) {
    Bracket own = response.bracket().settled();
    double[] gradient = response.gradient();
    return new Mirrored(
        new Bracket(mirrored(own.upper()), mirrored(own.lower()), own.status()),
        gradient == null ? null : Vectors.times(-mirrored(own.value()) / own.value(), gradient),
        response.calls());
  }

  private double mirrored(double value) {
    return slope.target() * slope.target() / Math.max(1e-9, value);
  }
}
