package org.scarp.fem.simd;

import static java.lang.Math.fma;
import static org.scarp.fem.simd.BoundsState.GAUGE;
import static org.scarp.fem.simd.BoundsState.POWER;
import static org.scarp.fem.simd.BoundsState.RELAXATION;
import static org.scarp.fem.simd.BoundsState.SLACK;
import static org.scarp.fem.simd.BoundsState.SLOPE;
import static org.scarp.fem.simd.BoundsState.TINY;
import static org.scarp.fem.simd.BoundsState.WORST;

/**
 * The Mohr-Coulomb cone, |dev σ| + mean σ · sin φr ≤ h · cos φr with tan φr = tan φ / F, for one
 * lane. Tension is positive.
 */
final class PlainFrictionalKernels implements BoundsKernels {
  @Override
  public void project(BoundsState state, int cell, double[] stress) {
    double z0 = state.z()[3 * cell], z1 = state.z()[3 * cell + 1], z2 = state.z()[3 * cell + 2];
    double factor = state.factor()[0];
    double tan = state.tanFriction()[cell];
    double scaled = state.strength()[cell] * factor;
    double inverseNorm = 1 / Math.sqrt(fma(factor, factor, tan * tan));
    double sin = tan * inverseNorm;
    double dilation = sin * (state.metric().bulk()[cell] / state.metric().shear()[cell]);
    double q = Math.sqrt(fma(z1, z1, z2 * z2)) + TINY;
    double flow = Math.max(fma(sin, z0, q) - scaled * inverseNorm, 0) / fma(dilation, sin, 1);
    double keep = Math.max(1 - flow / q, 0);
    double mean = Math.min(z0 - dilation * flow, scaled / tan); // No further than the apex.
    state.keep()[cell] = keep;
    state.projectedMean()[cell] = mean;
    state.inverseNorm()[cell] = inverseNorm;
    double back = fma(keep, -2, 1);
    int k = 3 * (cell % 4);
    stress[k] = fma(mean, -2, z0);
    stress[k + 1] = back * z1;
    stress[k + 2] = back * z2;
  }

  @Override
  public void update(BoundsState state, int cell, double[] strain) {
    double[] z = state.z();
    int k = 3 * (cell % 4);
    double z0 = z[3 * cell], z1 = z[3 * cell + 1], z2 = z[3 * cell + 2];
    double keep = state.keep()[cell];
    double mean = state.projectedMean()[cell];
    double forth = fma(keep, 2, -1);
    double b0 = fma(strain[k], state.metric().bulk()[cell], mean + mean - z0);
    double b1 = fma(strain[k + 1], state.metric().shear()[cell], forth * z1);
    double b2 = fma(strain[k + 2], state.metric().shear()[cell], forth * z2);
    z[3 * cell] = fma(b0 - mean, RELAXATION, z0);
    z[3 * cell + 1] = fma(b1 - keep * z1, RELAXATION, z1);
    z[3 * cell + 2] = fma(b2 - keep * z2, RELAXATION, z2);

    double[] sums = state.sums();
    double h = state.strength()[cell];
    double tan = state.tanFriction()[cell];
    double inverseNorm = state.inverseNorm()[cell];
    double sin = tan * inverseNorm;
    double cos = state.factor()[0] * inverseNorm;
    double multiplier = state.multiplier()[0];
    double squared = fma(b1, b1, b2 * b2) + TINY;
    double room = Math.max(h * multiplier - tan * b0, 0);
    double spare = Math.max(room * room - tan * tan * squared, 0);
    sums[WORST] = Math.max(sums[WORST], squared * (multiplier * multiplier) / spare);
    sums[GAUGE] = Math.max(sums[GAUGE], fma(sin, b0, Math.sqrt(squared)) / (h * cos));

    double weight = state.weight()[cell];
    double shear = Math.sqrt(fma(strain[k + 1], strain[k + 1], strain[k + 2] * strain[k + 2]));
    double offRule = strain[k] - sin * shear;
    sums[POWER] = fma(fma(h * cos, shear, b0 * offRule), weight, sums[POWER]);
    double doubt = fma(Math.abs(b0 - mean), BoundsState.RESIDUAL_WEIGHT, h);
    // Where the soil opens, its mean stress can rise no further than the apex.
    double toApex = Math.max(h * state.factor()[0] / tan - b0, 0);
    sums[SLACK] =
        fma(Math.max(Math.min(doubt, toApex) * offRule, -doubt * offRule), weight, sums[SLACK]);
    sums[SLOPE] = fma(fma(h, sin, b0 * cos) * (shear * sin * inverseNorm), weight, sums[SLOPE]);
  }
}
