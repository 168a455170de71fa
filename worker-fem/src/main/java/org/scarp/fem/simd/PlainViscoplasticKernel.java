package org.scarp.fem.simd;

import static org.scarp.fem.simd.ViscoplasticState.CORNER;
import static org.scarp.fem.simd.ViscoplasticState.TINY;

/**
 * Mohr-Coulomb flow at a rate proportional to the yield function (Smith, Griffiths and Margetts
 * 2014, chapter 6), for one lane. Written in principal stresses, which needs no trigonometry.
 */
final class PlainViscoplasticKernel implements ViscoplasticKernel {
  @Override
  public void flow(ViscoplasticState state, int cell, double[] values) {
    double[] relief = state.relief();
    double bulk = state.elasticity().bulk()[cell];
    double shear = state.elasticity().shear()[cell];
    double lame = bulk - shear;
    int k = 3 * (cell % 4);
    double p = values[k] * bulk - relief[4 * cell];
    double s1 = values[k + 1] * shear - relief[4 * cell + 1];
    double s2 = values[k + 2] * shear - relief[4 * cell + 2];
    double out = values[k] * lame - relief[4 * cell + 3] - p; // Measured from p, as are the next.
    double q = Math.sqrt(s1 * s1 + s2 * s2) + TINY;
    double major = Math.max(q, out);
    double minor = Math.min(-q, out);
    double excess =
        ((major + minor) * 0.5 + p) * state.sinFriction()[cell]
            + (major - minor) * 0.5
            - state.cohesion()[cell];
    if (excess > 0) {
      state.yieldSum()[0] += excess;
      double sin = state.sinDilation()[cell];
      double third = out * (1.0 / 3);
      double inverseMises = 1 / Math.sqrt(q * q * 3 + out * out);
      double lode = (out - major - minor - third) * inverseMises * 1.5;
      double volume;
      double deviator;
      if (Math.abs(lode) > CORNER) {
        double radial = (0.75 - (lode < 0 ? -sin : sin) * 0.25) * inverseMises;
        volume = (sin * (1.0 / 3) - radial * third) * 2;
        deviator = radial * 2;
      } else {
        double stretch = out > q ? 0 : (sin + 1) * 0.5;
        double squeeze = out < -q ? 0 : (sin - 1) * 0.5;
        volume = stretch + squeeze;
        deviator = (stretch - squeeze) / q;
      }
      double amount = excess * state.timeStep()[0];
      double outOfPlane = sin - volume;
      relief[4 * cell] += (volume * bulk + outOfPlane * lame) * amount;
      relief[4 * cell + 1] += deviator * shear * amount * s1;
      relief[4 * cell + 2] += deviator * shear * amount * s2;
      relief[4 * cell + 3] += (volume * lame + outOfPlane * (bulk + shear)) * amount;
    }
    System.arraycopy(relief, 4 * cell, values, k, 3);
  }
}
