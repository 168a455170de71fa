package org.scarp.fem.simd;

import static org.scarp.fem.simd.BoundsState.GAUGE;
import static org.scarp.fem.simd.BoundsState.POWER;
import static org.scarp.fem.simd.BoundsState.RELAXATION;
import static org.scarp.fem.simd.BoundsState.SLACK;
import static org.scarp.fem.simd.BoundsState.SLOPE;
import static org.scarp.fem.simd.BoundsState.TINY;
import static org.scarp.fem.simd.BoundsState.WORST;
import static org.scarp.fem.simd.Lanes.all;
import static org.scarp.fem.simd.Lanes.load;
import static org.scarp.fem.simd.Lanes.store;

import jdk.incubator.vector.DoubleVector;

/** {@link PlainFrictionalKernels} in vector registers. */
final class VectorFrictionalKernels implements BoundsKernels {
  @Override
  public void project(BoundsState state, int cell, double[] stress) {
    double[] z = state.z();
    DoubleVector z0 = load(z, 3 * cell), z1 = load(z, 3 * cell + 1), z2 = load(z, 3 * cell + 2);
    DoubleVector zero = all(0), one = all(1), minusTwo = all(-2);
    DoubleVector factor = load(state.factor(), 0);
    DoubleVector tan = load(state.tanFriction(), cell);
    DoubleVector scaled = load(state.strength(), cell).mul(factor);
    DoubleVector inverseNorm = one.div(factor.fma(factor, tan.mul(tan)).sqrt());
    DoubleVector sin = tan.mul(inverseNorm);
    DoubleVector dilation =
        sin.mul(all(state.metric().bulk()[cell] / state.metric().shear()[cell]));
    DoubleVector q = z1.fma(z1, z2.mul(z2)).sqrt().add(all(TINY));
    DoubleVector flow =
        sin.fma(z0, q).sub(scaled.mul(inverseNorm)).max(zero).div(dilation.fma(sin, one));
    DoubleVector keep = one.sub(flow.div(q)).max(zero);
    DoubleVector mean = z0.sub(dilation.mul(flow)).min(scaled.div(tan));
    store(keep, state.keep(), cell);
    store(mean, state.projectedMean(), cell);
    store(inverseNorm, state.inverseNorm(), cell);
    DoubleVector back = keep.fma(minusTwo, one);
    int k = 3 * (cell % 4);
    store(mean.fma(minusTwo, z0), stress, k);
    store(back.mul(z1), stress, k + 1);
    store(back.mul(z2), stress, k + 2);
  }

  @Override
  public void update(BoundsState state, int cell, double[] strain) {
    double[] z = state.z();
    int k = 3 * (cell % 4);
    DoubleVector e0 = load(strain, k), e1 = load(strain, k + 1), e2 = load(strain, k + 2);
    DoubleVector z0 = load(z, 3 * cell), z1 = load(z, 3 * cell + 1), z2 = load(z, 3 * cell + 2);
    DoubleVector keep = load(state.keep(), cell);
    DoubleVector mean = load(state.projectedMean(), cell);
    DoubleVector forth = keep.fma(all(2), all(-1));
    DoubleVector stiffness = all(state.metric().shear()[cell]);
    DoubleVector b0 = e0.fma(all(state.metric().bulk()[cell]), mean.add(mean).sub(z0));
    DoubleVector b1 = e1.fma(stiffness, forth.mul(z1));
    DoubleVector b2 = e2.fma(stiffness, forth.mul(z2));
    DoubleVector relaxation = all(RELAXATION);
    store(b0.sub(mean).fma(relaxation, z0), z, 3 * cell);
    store(b1.sub(keep.mul(z1)).fma(relaxation, z1), z, 3 * cell + 1);
    store(b2.sub(keep.mul(z2)).fma(relaxation, z2), z, 3 * cell + 2);

    store(b0, strain, k);
    store(b1.fma(b1, b2.mul(b2)).add(all(TINY)), strain, k + 1);
    store(e1.fma(e1, e2.mul(e2)).sqrt(), strain, k + 2);
    store(e0, state.keep(), cell);
    addToSums(state, cell, strain);
  }

  /**
   * Apart from update, because the compiler stops inlining in one method so long and would then put
   * vectors on the heap. Its inputs come through places that this iteration is done with.
   */
  private static void addToSums(BoundsState state, int cell, double[] strain) {
    int k = 3 * (cell % 4);
    DoubleVector b0 = load(strain, k), squared = load(strain, k + 1), shear = load(strain, k + 2);
    DoubleVector e0 = load(state.keep(), cell);
    double[] sums = state.sums();
    DoubleVector zero = all(0);
    DoubleVector h = load(state.strength(), cell);
    DoubleVector tan = load(state.tanFriction(), cell);
    DoubleVector inverseNorm = load(state.inverseNorm(), cell);
    DoubleVector sin = tan.mul(inverseNorm);
    DoubleVector cos = load(state.factor(), 0).mul(inverseNorm);
    DoubleVector multiplier = load(state.multiplier(), 0);

    DoubleVector room = h.mul(multiplier).sub(tan.mul(b0)).max(zero);
    DoubleVector spare = room.mul(room).sub(tan.mul(tan).mul(squared)).max(zero);
    DoubleVector cohesion = h.mul(cos);
    store(load(sums, WORST).max(squared.mul(multiplier.mul(multiplier)).div(spare)), sums, WORST);
    store(load(sums, GAUGE).max(sin.fma(b0, squared.sqrt()).div(cohesion)), sums, GAUGE);

    DoubleVector weight = all(state.weight()[cell]);

    DoubleVector offRule = e0.sub(sin.mul(shear));
    store(cohesion.fma(shear, b0.mul(offRule)).fma(weight, load(sums, POWER)), sums, POWER);
    DoubleVector doubt =
        b0.sub(load(state.projectedMean(), cell)).abs().fma(all(BoundsState.RESIDUAL_WEIGHT), h);
    DoubleVector toApex = h.mul(load(state.factor(), 0)).div(tan).sub(b0).max(zero);
    store(
        doubt.min(toApex).mul(offRule).max(doubt.neg().mul(offRule)).fma(weight, load(sums, SLACK)),
        sums,
        SLACK);
    store(
        h.fma(sin, b0.mul(cos)).mul(shear.mul(sin).mul(inverseNorm)).fma(weight, load(sums, SLOPE)),
        sums,
        SLOPE);
  }
}
