package org.scarp.fem.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector shape, with short names for the three accesses that every kernel makes. */
final class Lanes {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final int COUNT = SPECIES.length();

  private Lanes() {}

  static Kernels kernels() {
    return new Kernels(
        COUNT,
        new VectorLinearKernels(),
        new VectorUndrainedKernels(),
        new VectorFrictionalKernels(),
        new VectorViscoplasticKernel());
  }

  static DoubleVector load(double[] array, int index) {
    return DoubleVector.fromArray(SPECIES, array, index * COUNT);
  }

  static void store(DoubleVector vector, double[] array, int index) {
    vector.intoArray(array, index * COUNT);
  }

  static DoubleVector all(double value) {
    return DoubleVector.broadcast(SPECIES, value);
  }
}
