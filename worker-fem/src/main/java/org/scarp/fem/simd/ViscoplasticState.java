package org.scarp.fem.simd;

import org.scarp.fem.linear.Stiffness;

/**
 * The arrays of the viscoplastic solver. All but the first are interleaved by lane.
 *
 * @param relief four numbers a cell: the stress that plastic strain has relieved, as mean, half
 *     difference, shear and the stress out of the plane
 * @param cohesion c · cos φ, reduced like the two sines
 * @param scratch the stresses of the cell in hand
 */
public record ViscoplasticState(
    Stiffness elasticity,
    double[] relief,
    double[] cohesion,
    double[] sinFriction,
    double[] sinDilation,
    double[] timeStep,
    double[] yieldSum,
    double[] scratch) {

  /** Beyond this sine of the Lode angle, the corner of the potential is rounded. */
  static final double CORNER = 0.49;

  static final double TINY = 1e-150;

  public static ViscoplasticState allocate(Stiffness elasticity, int lanes) {
    int size = elasticity.shear().length * lanes;
    return new ViscoplasticState(
        elasticity,
        new double[4 * size],
        new double[size],
        new double[size],
        new double[size],
        new double[lanes],
        new double[lanes],
        new double[8 * lanes]);
  }
}
