package org.scarp.sampler.work;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scarp.sampler.Response;
import org.scarp.sampler.math.Plane;
import org.scarp.sampler.math.Vectors;

/**
 * A realization with its place in standard normal space.
 *
 * @param ancestor the number of the unconditional draw that it descends from
 */
public record State(double[] point, int ancestor, Verdict verdict, double @Nullable [] gradient) {
  static State of(
      double[] point, int ancestor, long realization, Response response, Criterion criterion) {
    float[] margins =
        criterion.union() == null ? null : Union.margins(response, criterion.target());
    Verdict verdict =
        new Verdict(
            realization,
            response.bracket(),
            criterion.scoreOf(response, margins),
            Map.copyOf(response.measures()),
            margins);
    return new State(point, ancestor, verdict, criterion.gradient() ? response.gradient() : null);
  }

  /** Where its own mechanism would fail; empty without a gradient. */
  public Optional<Plane> plane(double target) {
    return Plane.of(point, verdict.score(), gradient, target);
  }

  /** As it would be with so many times its response, but for its verdict at the target. */
  public State times(double factor) {
    return new State(
        point,
        ancestor,
        verdict.with(factor * verdict.score(), null),
        gradient == null ? null : Vectors.times(factor, gradient));
  }
}
