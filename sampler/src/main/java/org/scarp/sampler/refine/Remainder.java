package org.scarp.sampler.refine;

import java.util.List;

/**
 * How much further a figure will fall, beyond the finest of some meshes that each halve the last.
 * Each fall is about a fixed share of the one before (Richardson 1911).
 *
 * @param least with {@code most}, the range that the doubt about that share leaves; {@code most} is
 *     infinite where the falls do not shrink
 */
public record Remainder(double likely, double least, double most) {
  /** On random fields the share has been seen to rise by about this much after the last mesh. */
  private static final double RISE = 0.04;

  /**
   * A shear band's error halves with its width. Only a smooth mechanism does better, for a while.
   */
  private static final double LEAST_SHARE = 0.4;

  private static final double MOST_SHARE = 0.75;

  /** The true share lies up to this far below the one taken, and this far above. */
  private static final double BELOW = 0.15;

  private static final double ABOVE = 0.08;

  /** Above this share, the falls do not shrink. */
  private static final double STALLED = 0.85;

  /**
   * After these falls.
   *
   * @param falls from each mesh to the next
   * @param noise a fall this small may be the solver's own
   */
  public static Remainder after(List<Double> falls, double noise) {
    if (falls.isEmpty()) {
      return new Remainder(0, 0, Double.POSITIVE_INFINITY);
    }
    double last = falls.get(falls.size() - 1);
    double before = falls.size() < 2 ? Double.NaN : falls.get(falls.size() - 2);
    // A figure that rises has small cells' detail, or a bound's slack, to thank for it.
    if (last < 2 * noise) {
      double likely = Math.max(0, last);
      return new Remainder(
          likely,
          Math.min(0, 2 * last) - noise,
          2 * Math.max(likely, before > 0 ? before / 8 : 0) + noise);
    }
    if (!(last < STALLED * before)) {
      return new Remainder(0, 0, Double.POSITIVE_INFINITY);
    }
    double share = Math.max(LEAST_SHARE, Math.min(MOST_SHARE, last / before + RISE));
    return new Remainder(
        sum(last, share), sum(last, share - BELOW) - noise, sum(last, share + ABOVE) + noise);
  }

  private static double sum(double last, double share) {
    return last * share / (1 - share);
  }

  /** Half its range. */
  double doubt() {
    return (most - least) / 2;
  }

  public boolean isBounded() {
    return Double.isFinite(most);
  }
}
