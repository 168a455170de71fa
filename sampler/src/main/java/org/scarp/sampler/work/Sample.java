package org.scarp.sampler.work;

/**
 * One trial of a level. An independent draw is a chain of its own, with step 0.
 *
 * @param accepted false if the chain repeated its state
 * @param likelihoodRatio the prior density over the density that drew it
 */
public record Sample(
    int chain, int step, int ancestor, Verdict verdict, boolean accepted, double likelihoodRatio) {
  /** At the target the verdict decides, also where the score is a yield sum. */
  public boolean failsAt(double threshold, double target) {
    return threshold == target ? verdict.failsAt(target) : verdict.score() <= threshold;
  }

  public Sample with(Verdict other) {
    return new Sample(chain, step, ancestor, other, accepted, likelihoodRatio);
  }
}
