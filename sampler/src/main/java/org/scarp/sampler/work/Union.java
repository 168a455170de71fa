package org.scarp.sampler.work;

import java.util.Objects;
import org.scarp.sampler.Response;

/**
 * The subset in which the system or any scenario is at or below a threshold of its own: the unified
 * intermediate event of generalized subset simulation. An event that was dropped has NaN.
 *
 * @param system a threshold of the response
 * @param scenarios thresholds of the margins
 */
public record Union(double system, float[] scenarios) {
  public static final Union EVERYTHING = new Union(Double.POSITIVE_INFINITY, new float[0]);

  /**
   * Thousands of scenarios travel with each sample, so in single precision. Taking off the target
   * first keeps every verdict exact. A scenario with no response does not fail.
   */
  static float[] margins(Response response, double target) {
    double[] responses = response.scenarios();
    if (responses == null) {
      throw new IllegalStateException("the limit state gave no responses for its scenarios");
    }
    float[] margins = new float[responses.length];
    for (int i = 0; i < margins.length; i++) {
      margins[i] =
          Double.isNaN(responses[i]) ? Float.POSITIVE_INFINITY : (float) (responses[i] - target);
    }
    return margins;
  }

  /** The verdict of a sample that has its margins, scored by this union. */
  public Verdict scored(Verdict verdict, double bound) {
    float[] margins = Objects.requireNonNull(verdict.margins());
    return verdict.with(score(verdict.bracket().value(), margins, bound), margins);
  }

  /** At or below the bound just if the sample is in the union. */
  double score(double response, float[] margins, double bound) {
    boolean inside = response <= system;
    for (int i = 0; !inside && i < scenarios.length; i++) {
      inside = margins[i] <= scenarios[i];
    }
    return inside ? Math.min(bound, response) : Double.POSITIVE_INFINITY;
  }
}
