package org.scarp.sampler.simd;

import jdk.incubator.vector.FloatVector;

/**
 * Uses every kind of vector operation once, before Java compiles any.
 *
 * <p>Java 17 sets each up at its first use. If that interrupts compiled code, C2 counts the
 * interruption again for every operation of a later kernel, stops trusting its types, and puts the
 * last vectors of a long loop on the heap. A check with friction then takes twice as long.
 */
final class VectorOperations {
  private VectorOperations() {}

  /** ArchitectureTest holds that no kernel has another. */
  static void useEachOnce() {
    FloatVector one = FloatVector.broadcast(FloatVector.SPECIES_PREFERRED, 1f);
    FloatVector other = one.add(one).sub(one).mul(one).div(one).fma(one, one).min(one).max(one);
    other.neg().abs().sqrt().blend(one, other.lt(one)).intoArray(new float[one.length()], 0);
  }
}
