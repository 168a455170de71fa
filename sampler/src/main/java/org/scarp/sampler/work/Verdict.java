package org.scarp.sampler.work;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scarp.sampler.Bracket;

/**
 * What estimators need to know of one realization.
 *
 * @param margins each scenario's response less the target, where a {@link Union} judges
 */
public record Verdict(
    long realization,
    Bracket bracket,
    double score,
    Map<String, Double> measures,
    float @Nullable [] margins) {

  public Verdict with(double newScore, float @Nullable [] newMargins) {
    return new Verdict(realization, bracket, newScore, measures, newMargins);
  }

  public boolean failsAt(double target) {
    return bracket.value() <= target;
  }
}
