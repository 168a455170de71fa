package org.scarp.sampler.field;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.jspecify.annotations.Nullable;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.simd.Recurrence;

/**
 * A sparse root: each value is drawn given only its nearest predecessors (Vecchia 1988). The values
 * are taken coarse to fine, which keeps the covariance right at long range too.
 *
 * @param draw per value, its regression on its neighbours and its standard deviation given them
 */
record Vecchia(Recurrence draw) implements Root {
  private static final int NEIGHBOURS = 60;

  /** So many consecutive values share a memory of covariances, as they share many neighbours. */
  private static final int RUN = 800;

  /**
   * Added to a variance, relative to it, and raised until a smooth field's matrix can be
   * factorized.
   */
  private static final double NUGGET = 1e-6;

  static Vecchia of(Covariance covariance) {
    Neighbourhoods near = new Neighbourhoods(covariance);
    return new Vecchia(
        draw(covariance, near.order(), place -> near.nearestBefore(place, NEIGHBOURS)));
  }

  /**
   * @param neighbours by place in the order, the values that the one there is drawn given
   */
  static Recurrence draw(Covariance covariance, int[] order, IntFunction<int[]> neighbours) {
    int n = covariance.size();
    Recurrence draw = new Recurrence(order, new int[n][], new float[n][], new float[n]);
    IntStream.range(0, n)
        .parallel()
        .forEach(place -> draw.earlier()[order[place]] = neighbours.apply(place));
    IntStream.range(0, (n + RUN - 1) / RUN)
        .parallel()
        .forEach(
            run -> {
              Memory memory = new Memory(covariance);
              for (int value = run * RUN; value < Math.min(n, (run + 1) * RUN); value++) {
                regress(draw, memory, value);
              }
            });
    return draw;
  }

  /** The last row of the Cholesky factor of the neighbours and the value holds the regression. */
  private static void regress(Recurrence draw, Memory covariance, int value) {
    int m = draw.earlier()[value].length;
    int[] all = Arrays.copyOf(draw.earlier()[value], m + 1);
    all[m] = value;
    DMatrixRMaj lower = factor(covariance.among(all));
    double[] last = Arrays.copyOfRange(lower.data, m * (m + 1), (m + 1) * (m + 1));
    draw.scale()[value] = (float) last[m];
    last[m] = 0;
    TriangularSolver_DDRM.solveTranL(lower.data, last, m + 1);
    // An odd count is filled up with the value itself, at a weight of zero.
    draw.earlier()[value] = Arrays.copyOf(all, m + m % 2);
    draw.weights()[value] = Vectors.toFloats(last, 0, m + m % 2);
  }

  /** Each pair has one place, which holds the last pair that asked for it. */
  private static final class Memory {
    private static final int BITS = 18;

    private final Covariance covariance;
    private final long[] pairs = new long[1 << BITS];
    private final double[] values = new double[1 << BITS];

    Memory(Covariance covariance) {
      this.covariance = covariance;
      Arrays.fill(pairs, -1);
    }

    DMatrixRMaj among(int[] chosen) {
      DMatrixRMaj matrix = new DMatrixRMaj(chosen.length, chosen.length);
      for (int i = 0; i < chosen.length; i++) {
        for (int j = 0; j <= i; j++) {
          double entry = between(Math.max(chosen[i], chosen[j]), Math.min(chosen[i], chosen[j]));
          matrix.unsafe_set(i, j, entry);
          matrix.unsafe_set(j, i, entry);
        }
      }
      return matrix;
    }

    private double between(int i, int j) {
      long pair = (long) i << 32 | j;
      int place = (int) ((pair * 0x9E3779B97F4A7C15L) >>> (64 - BITS));
      if (pairs[place] != pair) {
        pairs[place] = pair;
        values[place] = covariance.between(i, j);
      }
      return values[place];
    }
  }

  private static DMatrixRMaj factor(DMatrixRMaj matrix) {
    for (double nugget = NUGGET; nugget < 1; nugget *= 10) {
      // A factor that only just exists would give huge weights, so it must exist at a tenth too.
      if (lower(matrix, nugget / 10) != null) {
        return Objects.requireNonNull(lower(matrix, nugget));
      }
    }
    throw new IllegalStateException(
        "the covariance of neighbouring cells is not positive definite");
  }

  private static @Nullable DMatrixRMaj lower(DMatrixRMaj matrix, double nugget) {
    DMatrixRMaj raised = matrix.copy();
    for (int i = 0; i < raised.numRows; i++) {
      raised.unsafe_set(i, i, (1 + nugget) * raised.unsafe_get(i, i));
    }
    CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
    return cholesky.decompose(raised) ? cholesky.getT() : null;
  }

  @Override
  public int rows() {
    return draw.order().length;
  }

  @Override
  public int columns() {
    return draw.order().length;
  }

  @Override
  public float[][] times(float[][] vectors) {
    return draw.apply(vectors);
  }

  @Override
  public float[][] transposeTimes(float[][] vectors) {
    return draw.applyTransposed(vectors);
  }
}
