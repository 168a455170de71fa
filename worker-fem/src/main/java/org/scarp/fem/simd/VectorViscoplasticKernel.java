package org.scarp.fem.simd;

import static org.scarp.fem.simd.Lanes.all;
import static org.scarp.fem.simd.Lanes.load;
import static org.scarp.fem.simd.Lanes.store;
import static org.scarp.fem.simd.ViscoplasticState.CORNER;
import static org.scarp.fem.simd.ViscoplasticState.TINY;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * {@link PlainViscoplasticKernel} in vector registers. It is in three methods because the compiler
 * stops inlining in one so long, and would then put vectors on the heap.
 */
final class VectorViscoplasticKernel implements ViscoplasticKernel {
  private static final int S1 = 0,
      S2 = 1,
      OUT = 2,
      Q = 3,
      EXTREMES = 4,
      EXCESS = 5,
      VOLUME = 6,
      DEVIATOR = 7;

  @Override
  public void flow(ViscoplasticState state, int cell, double[] values) {
    if (yields(state, cell, values)) {
      findDirection(state, cell);
      relieve(state, cell);
    }
    System.arraycopy(
        state.relief(),
        4 * cell * Lanes.COUNT,
        values,
        3 * (cell % 4) * Lanes.COUNT,
        3 * Lanes.COUNT);
  }

  private static boolean yields(ViscoplasticState state, int cell, double[] values) {
    double[] relief = state.relief();
    double[] scratch = state.scratch();
    double bulk = state.elasticity().bulk()[cell];
    double shear = state.elasticity().shear()[cell];
    int k = 3 * (cell % 4);
    DoubleVector half = all(0.5), zero = all(0);
    DoubleVector volume = load(values, k);
    DoubleVector p = volume.mul(all(bulk)).sub(load(relief, 4 * cell));
    DoubleVector s1 = load(values, k + 1).mul(all(shear)).sub(load(relief, 4 * cell + 1));
    DoubleVector s2 = load(values, k + 2).mul(all(shear)).sub(load(relief, 4 * cell + 2));
    DoubleVector out = volume.mul(all(bulk - shear)).sub(load(relief, 4 * cell + 3)).sub(p);
    DoubleVector q = s1.mul(s1).add(s2.mul(s2)).sqrt().add(all(TINY));
    DoubleVector major = q.max(out);
    DoubleVector minor = q.neg().min(out);
    DoubleVector excess =
        major
            .add(minor)
            .mul(half)
            .add(p)
            .mul(load(state.sinFriction(), cell))
            .add(major.sub(minor).mul(half))
            .sub(load(state.cohesion(), cell));
    store(s1, scratch, S1);
    store(s2, scratch, S2);
    store(out, scratch, OUT);
    store(q, scratch, Q);
    store(out.sub(major).sub(minor), scratch, EXTREMES);
    store(excess.max(zero), scratch, EXCESS);
    return zero.lt(excess).anyTrue();
  }

  private static void findDirection(ViscoplasticState state, int cell) {
    double[] scratch = state.scratch();
    DoubleVector zero = all(0),
        half = all(0.5),
        one = all(1),
        two = all(2),
        oneThird = all(1.0 / 3);
    DoubleVector out = load(scratch, OUT), q = load(scratch, Q);
    DoubleVector sin = load(state.sinDilation(), cell);
    DoubleVector third = out.mul(oneThird);
    DoubleVector inverseMises = one.div(q.mul(q).mul(all(3)).add(out.mul(out)).sqrt());
    DoubleVector lode = load(scratch, EXTREMES).sub(third).mul(inverseMises).mul(all(1.5));
    VectorMask<Double> corner = all(CORNER).lt(lode.abs());
    DoubleVector radial =
        all(0.75).sub(sin.blend(sin.neg(), lode.lt(zero)).mul(all(0.25))).mul(inverseMises);
    DoubleVector stretch = sin.add(one).mul(half).blend(zero, q.lt(out));
    DoubleVector squeeze = sin.sub(one).mul(half).blend(zero, out.lt(q.neg()));
    store(
        stretch.add(squeeze).blend(sin.mul(oneThird).sub(radial.mul(third)).mul(two), corner),
        scratch,
        VOLUME);
    store(stretch.sub(squeeze).div(q).blend(radial.mul(two), corner), scratch, DEVIATOR);
  }

  private static void relieve(ViscoplasticState state, int cell) {
    double[] relief = state.relief();
    double[] scratch = state.scratch();
    double bulk = state.elasticity().bulk()[cell];
    double shear = state.elasticity().shear()[cell];
    DoubleVector excess = load(scratch, EXCESS), volume = load(scratch, VOLUME);
    store(load(state.yieldSum(), 0).add(excess), state.yieldSum(), 0);
    DoubleVector amount = excess.mul(load(state.timeStep(), 0));
    DoubleVector outOfPlane = load(state.sinDilation(), cell).sub(volume);
    DoubleVector lame = all(bulk - shear);
    DoubleVector distortion = load(scratch, DEVIATOR).mul(all(shear)).mul(amount);
    store(
        load(relief, 4 * cell).add(volume.mul(all(bulk)).add(outOfPlane.mul(lame)).mul(amount)),
        relief,
        4 * cell);
    store(load(relief, 4 * cell + 1).add(distortion.mul(load(scratch, S1))), relief, 4 * cell + 1);
    store(load(relief, 4 * cell + 2).add(distortion.mul(load(scratch, S2))), relief, 4 * cell + 2);
    store(
        load(relief, 4 * cell + 3)
            .add(volume.mul(lame).add(outOfPlane.mul(all(bulk + shear))).mul(amount)),
        relief,
        4 * cell + 3);
  }
}
