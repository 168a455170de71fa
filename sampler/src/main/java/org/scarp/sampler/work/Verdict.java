package org.scarp.sampler.work;

import java.util.Map;
import org.scarp.sampler.Bracket;

/** What estimators need to know of one realization. */
public record Verdict(
    long realization, Bracket bracket, double score, Map<String, Double> measures) {
  public boolean failsAt(double target) {
    return bracket.value() <= target;
  }
}
