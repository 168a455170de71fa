package org.scarp.sampler.estimate;

import java.util.Map;
import org.scarp.sampler.work.Stage;

/**
 * One level of a subset simulation, or one batch of independent draws.
 *
 * @param weight the probability that one sample carries in the final estimate, before its
 *     likelihood ratio; 0 for a level that does not enter it
 * @param probability the estimate, at this level, that a score is at or below the threshold
 * @param acceptance the share of chain steps that moved; NaN for independent draws
 * @param measures statistics of the samples that failed at the threshold
 */
public record Level(
    Stage stage,
    double threshold,
    long trials,
    long failures,
    double weight,
    double probability,
    double acceptance,
    Map<String, Moments> measures) {

  public Level withWeight(double newWeight) {
    return new Level(
        stage, threshold, trials, failures, newWeight, probability, acceptance, measures);
  }
}
