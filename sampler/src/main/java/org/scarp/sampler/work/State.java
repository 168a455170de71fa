package org.scarp.sampler.work;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scarp.sampler.Response;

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
}
