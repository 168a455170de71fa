package org.scarp.fem.simd;

import java.util.Optional;

/** One matching set of kernels. */
public record Kernels(
    int lanes,
    LinearKernels linear,
    BoundsKernels undrained,
    BoundsKernels frictional,
    ViscoplasticKernel viscoplastic) {
  public static final Kernels PLAIN =
      new Kernels(
          1,
          new PlainLinearKernels(),
          new PlainUndrainedKernels(),
          new PlainFrictionalKernels(),
          new PlainViscoplasticKernel());

  private static final boolean VECTOR_MODULE =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  public static final Kernels FASTEST = VECTOR_MODULE ? Lanes.kernels() : PLAIN;

  /** Why {@link #FASTEST} is slow in this process, and what mends it. */
  public static Optional<String> fallbackReason() {
    return VECTOR_MODULE
        ? Optional.empty()
        : Optional.of(
            "The Java vector module is not loaded, so checks are several times slower (the results are"
                + " the same). Start Java with --add-modules=jdk.incubator.vector.");
  }

  /** Copies one realization's values into its lane. */
  public void scatter(double[] values, double[] interleaved, int lane) {
    for (int i = 0; i < values.length; i++) {
      interleaved[i * lanes + lane] = values[i];
    }
  }

  /** One realization's values. */
  public double[] gather(double[] interleaved, int lane) {
    double[] values = new double[interleaved.length / lanes];
    for (int i = 0; i < values.length; i++) {
      values[i] = interleaved[i * lanes + lane];
    }
    return values;
  }

  public void clear(double[] interleaved, int lane) {
    for (int i = lane; i < interleaved.length; i += lanes) {
      interleaved[i] = 0;
    }
  }
}
