package org.scarp.fem.simd;

import static java.lang.Math.fma;
import static org.scarp.fem.simd.BoundsState.POWER;
import static org.scarp.fem.simd.BoundsState.RELAXATION;
import static org.scarp.fem.simd.BoundsState.SLACK;
import static org.scarp.fem.simd.BoundsState.WORST;

/** The Tresca set, |dev σ| ≤ c, for one lane. */
final class PlainUndrainedKernels implements BoundsKernels {
  @Override
  public void project(BoundsState state, int cell, double[] stress) {
    double z1 = state.z()[3 * cell + 1];
    double z2 = state.z()[3 * cell + 2];
    double c = state.strength()[cell];
    double keep = c / Math.max(c, Math.sqrt(fma(z1, z1, z2 * z2)));
    state.keep()[cell] = keep;
    double back = fma(keep, -2, 1);
    int k = 3 * (cell % 4);
    stress[k] = -state.z()[3 * cell];
    stress[k + 1] = back * z1;
    stress[k + 2] = back * z2;
  }

  @Override
  public void update(BoundsState state, int cell, double[] strain) {
    double[] z = state.z();
    double[] sums = state.sums();
    int k = 3 * (cell % 4);
    double e0 = strain[k], e1 = strain[k + 1], e2 = strain[k + 2];
    double z0 = z[3 * cell], z1 = z[3 * cell + 1], z2 = z[3 * cell + 2];
    double c = state.strength()[cell];
    double keep = state.keep()[cell];
    double forth = fma(keep, 2, -1);
    double b0 = fma(e0, state.metric().bulk()[cell], z0);
    double b1 = fma(e1, state.metric().shear()[cell], forth * z1);
    double b2 = fma(e2, state.metric().shear()[cell], forth * z2);
    z[3 * cell] = fma(b0 - z0, RELAXATION, z0);
    z[3 * cell + 1] = fma(b1 - keep * z1, RELAXATION, z1);
    z[3 * cell + 2] = fma(b2 - keep * z2, RELAXATION, z2);

    double weight = state.weight()[cell];
    sums[WORST] = Math.max(sums[WORST], fma(b1, b1, b2 * b2) / (c * c));
    sums[POWER] = fma(fma(c, Math.sqrt(fma(e1, e1, e2 * e2)), b0 * e0), weight, sums[POWER]);
    sums[SLACK] = fma(c * Math.abs(e0), weight, sums[SLACK]);
  }
}
