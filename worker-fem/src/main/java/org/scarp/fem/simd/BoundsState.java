package org.scarp.fem.simd;

import org.scarp.fem.linear.Stiffness;

/**
 * The arrays of the bounds solver. All but the first two are interleaved by lane.
 *
 * @param z three numbers a cell: the state of the iteration
 * @param strength c + P·tan φ, where P is the cell's confining pressure
 * @param keep the share of z's deviator that its projection s keeps
 * @param projectedMean the mean stress of s; like the next two, empty without friction
 * @param inverseNorm 1 / √(F² + tan² φ)
 * @param factor per lane, the factor F by which friction is reduced
 * @param multiplier per lane, the load multiplier λ
 * @param sums per lane, the results named by the constants below
 */
public record BoundsState(
    double[] weight,
    Stiffness metric,
    double[] z,
    double[] strength,
    double[] keep,
    double[] projectedMean,
    double[] inverseNorm,
    double[] tanFriction,
    double[] factor,
    double[] multiplier,
    double[] sums) {

  /**
   * The largest (λ / F)² over the cells, where F is the factor at which the balanced stress yields.
   */
  public static final int WORST = 0;

  /** The largest mobilized share of a cell's strength. */
  public static final int GAUGE = 1;

  /** The power that the mechanism dissipates. */
  public static final int POWER = 2;

  /** Strength times the departure from the flow rule, which measures the error of POWER. */
  public static final int SLACK = 3;

  /** ∂POWER/∂F. */
  public static final int SLOPE = 4;

  static final double RELAXATION = 1.8;

  /** In SLACK, a mean stress that is still moving counts this many times its last move. */
  static final double RESIDUAL_WEIGHT = 40;

  /** Keeps a stress of zero from dividing by zero. */
  static final double TINY = 1e-150;

  public static BoundsState allocate(
      double[] weight, Stiffness metric, boolean frictional, int lanes) {
    int size = weight.length * lanes;
    int frictionalSize = frictional ? size : 0;
    return new BoundsState(
        weight,
        metric,
        new double[3 * size],
        new double[size],
        new double[size],
        new double[frictionalSize],
        new double[frictionalSize],
        new double[frictionalSize],
        new double[lanes],
        new double[lanes],
        new double[(SLOPE + 1) * lanes]);
  }
}
