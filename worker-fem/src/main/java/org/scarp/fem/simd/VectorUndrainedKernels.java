package org.scarp.fem.simd;

import static org.scarp.fem.simd.BoundsState.POWER;
import static org.scarp.fem.simd.BoundsState.RELAXATION;
import static org.scarp.fem.simd.BoundsState.SLACK;
import static org.scarp.fem.simd.BoundsState.WORST;
import static org.scarp.fem.simd.Lanes.all;
import static org.scarp.fem.simd.Lanes.load;
import static org.scarp.fem.simd.Lanes.store;

import jdk.incubator.vector.DoubleVector;

/** {@link PlainUndrainedKernels} in vector registers. */
final class VectorUndrainedKernels implements BoundsKernels {
  @Override
  public void project(BoundsState state, int cell, double[] stress) {
    DoubleVector z1 = load(state.z(), 3 * cell + 1);
    DoubleVector z2 = load(state.z(), 3 * cell + 2);
    DoubleVector c = load(state.strength(), cell);
    DoubleVector keep = c.div(c.max(z1.fma(z1, z2.mul(z2)).sqrt()));
    store(keep, state.keep(), cell);
    DoubleVector back = keep.fma(all(-2), all(1));
    int k = 3 * (cell % 4);
    store(load(state.z(), 3 * cell).neg(), stress, k);
    store(back.mul(z1), stress, k + 1);
    store(back.mul(z2), stress, k + 2);
  }

  @Override
  public void update(BoundsState state, int cell, double[] strain) {
    double[] z = state.z();
    double[] sums = state.sums();
    int k = 3 * (cell % 4);
    DoubleVector e0 = load(strain, k), e1 = load(strain, k + 1), e2 = load(strain, k + 2);
    DoubleVector z0 = load(z, 3 * cell), z1 = load(z, 3 * cell + 1), z2 = load(z, 3 * cell + 2);
    DoubleVector c = load(state.strength(), cell);
    DoubleVector keep = load(state.keep(), cell);
    DoubleVector forth = keep.fma(all(2), all(-1));
    DoubleVector shear = all(state.metric().shear()[cell]);
    DoubleVector b0 = e0.fma(all(state.metric().bulk()[cell]), z0);
    DoubleVector b1 = e1.fma(shear, forth.mul(z1));
    DoubleVector b2 = e2.fma(shear, forth.mul(z2));
    DoubleVector relaxation = all(RELAXATION);
    store(b0.sub(z0).fma(relaxation, z0), z, 3 * cell);
    store(b1.sub(keep.mul(z1)).fma(relaxation, z1), z, 3 * cell + 1);
    store(b2.sub(keep.mul(z2)).fma(relaxation, z2), z, 3 * cell + 2);

    DoubleVector weight = all(state.weight()[cell]);
    store(load(sums, WORST).max(b1.fma(b1, b2.mul(b2)).div(c.mul(c))), sums, WORST);
    store(
        c.fma(e1.fma(e1, e2.mul(e2)).sqrt(), b0.mul(e0)).fma(weight, load(sums, POWER)),
        sums,
        POWER);
    store(c.mul(e0.abs()).fma(weight, load(sums, SLACK)), sums, SLACK);
  }
}
