package org.scarp.sampler.work;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.scarp.sampler.math.Reproducible;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.math.Vectors;

/** Markov kernels that leave the standard normal distribution, cut to a subset, unchanged. */
public enum Kernel {
  /** Conditional sampling, x·√(1 − s²) + s·ξ, with s adapted (Papaioannou and others 2015). */
  ADAPTIVE,
  /** Au and Beck (2001), as in van den Eijnden and Hicks (2017), Eqs. 14 to 17. */
  MODIFIED_METROPOLIS,
  /** Conditional sampling that tries a shorter step after a rejection; see {@link Move}. */
  DELAYED_REJECTION;

  private static final double WANTED_ACCEPTANCE = 0.4;

  public double firstStepSize() {
    return this == MODIFIED_METROPOLIS ? 1 : 0.6;
  }

  /**
   * The step size for the next round. Deep in a tail the acceptance rate is near 2Φ(−k·s) for some
   * k; this moves most of the way to the s that gives the wanted rate.
   */
  public double adapt(double stepSize, double acceptance) {
    if (this == MODIFIED_METROPOLIS) {
      return stepSize;
    }
    double wanted = this == DELAYED_REJECTION ? 0.6 : WANTED_ACCEPTANCE;
    double rate = Math.max(0.02, Math.min((1 + wanted) / 2, acceptance));
    double ratio = StandardNormal.quantile(wanted / 2) / StandardNormal.quantile(rate / 2);
    return Math.max(1e-4, Math.min(1, stepSize * StrictMath.pow(ratio, 0.8)));
  }

  /** Draws the random numbers of one step. */
  Move move(double[] from, double stepSize, UniformRandomProvider random) {
    if (this != MODIFIED_METROPOLIS) {
      double[] noise = Proposal.Prior.normals(random, from.length);
      double[] secondNoise =
          this == DELAYED_REJECTION ? Proposal.Prior.normals(random, from.length) : noise;
      return new Move(from, noise, secondNoise, StrictMath.asin(stepSize));
    }
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] to = from.clone();
    for (int i = 0; i < to.length; i++) {
      double moved = from[i] + stepSize * normal.sample();
      if (random.nextDouble() < Reproducible.exp((from[i] * from[i] - moved * moved) / 2)) {
        to[i] = moved;
      }
    }
    return new Move(to, to, to, 0);
  }

  /**
   * A proposal as a turn of the pair (state, noise), which keeps their joint normal density.
   *
   * <p>After a rejection, half the turn is tried with other noise. Detailed balance needs the move
   * back to have been rejected at its first try too (Green and Mira 2001), so the first noise must
   * lead out of the subset from there as well. Unlike a ratio of densities, this test does not wear
   * off in high dimensions.
   */
  record Move(double[] start, double[] noise, double[] secondNoise, double angle) {
    double[] firstTry() {
      return turn(start, noise, angle);
    }

    double[] secondTry() {
      return turn(start, secondNoise, angle / 2);
    }

    double[] firstTryOfTheMoveBack() {
      return turn(secondTry(), noise, angle);
    }

    private static double[] turn(double[] point, double[] toward, double by) {
      return Vectors.combine(StrictMath.cos(by), point, StrictMath.sin(by), toward);
    }
  }
}
