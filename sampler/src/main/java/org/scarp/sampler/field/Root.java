package org.scarp.sampler.field;

import org.jspecify.annotations.Nullable;
import org.scarp.sampler.simd.PanelMatrix;

/** A matrix A with AAᵀ = C. Results may be padded at the end. */
sealed interface Root permits Root.Dense, Vecchia {
  int rows();

  int columns();

  float[][] times(float[][] vectors);

  float[][] transposeTimes(float[][] vectors);

  /** A root that is stored whole. */
  final class Dense implements Root {
    private final PanelMatrix matrix;

    /** Only gradients need it, so it is made on demand and never shipped. */
    private transient @Nullable PanelMatrix transposed;

    Dense(PanelMatrix matrix) {
      this.matrix = matrix;
    }

    @Override
    public int rows() {
      return matrix.rows();
    }

    @Override
    public int columns() {
      return matrix.columns();
    }

    @Override
    public float[][] times(float[][] vectors) {
      return matrix.times(vectors);
    }

    @Override
    public float[][] transposeTimes(float[][] vectors) {
      return transposed().times(vectors);
    }

    private synchronized PanelMatrix transposed() {
      if (transposed == null) {
        transposed = matrix.transposed();
      }
      return transposed;
    }
  }
}
