package org.scarp.sampler.field;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.jspecify.annotations.Nullable;
import org.scarp.sampler.math.Vectors;

/**
 * A sparse root: each value is drawn given only its nearest predecessors (Vecchia 1988). The values
 * are taken coarse to fine, each as far as possible from all before it, which keeps the covariance
 * right at long range too (Guinness 2018).
 *
 * @param neighbours per value, the earlier ones that it is drawn from, with their {@code weights}
 * @param deviation per value, its standard deviation given those
 */
record Vecchia(int[] order, int[][] neighbours, float[][] weights, float[] deviation)
    implements Root {
  private static final int NEIGHBOURS = 60;

  /**
   * Added to a variance, relative to it, and raised until a smooth field's matrix can be
   * factorized.
   */
  private static final double NUGGET = 1e-6;

  static Vecchia of(Covariance covariance) {
    int n = covariance.size();
    double[] x = IntStream.range(0, n).mapToDouble(i -> covariance.position(i, 0)).toArray();
    double[] y = IntStream.range(0, n).mapToDouble(i -> covariance.position(i, 1)).toArray();
    Vecchia root = new Vecchia(coarseToFine(x, y), new int[n][], new float[n][], new float[n]);
    IntStream.range(0, n)
        .parallel()
        .forEach(
            place -> {
              int value = root.order[place];
              root.neighbours[value] = nearestBefore(root.order, place, x, y);
              root.regress(covariance, value);
            });
    return root;
  }

  private static double squaredDistance(double[] x, double[] y, int i, int j) {
    return (x[i] - x[j]) * (x[i] - x[j]) + (y[i] - y[j]) * (y[i] - y[j]);
  }

  private static int[] coarseToFine(double[] x, double[] y) {
    int[] order = IntStream.range(0, x.length).toArray();
    double[] gap = new double[x.length];
    Arrays.fill(gap, Double.POSITIVE_INFINITY);
    for (int place = 1; place < order.length; place++) {
      int farthest = place;
      for (int k = place; k < order.length; k++) {
        double distance = squaredDistance(x, y, order[k], order[place - 1]);
        gap[order[k]] = distance < gap[order[k]] ? distance : gap[order[k]];
        farthest = gap[order[k]] > gap[order[farthest]] ? k : farthest;
      }
      int chosen = order[farthest];
      order[farthest] = order[place];
      order[place] = chosen;
    }
    return order;
  }

  private static int[] nearestBefore(int[] order, int place, double[] x, double[] y) {
    int value = order[place];
    PriorityQueue<Integer> nearest =
        new PriorityQueue<>(
            Comparator.comparingDouble(other -> -squaredDistance(x, y, value, other)));
    double reach = Double.POSITIVE_INFINITY;
    for (int k = 0; k < place; k++) {
      if (squaredDistance(x, y, value, order[k]) < reach) {
        nearest.add(order[k]);
        if (nearest.size() > NEIGHBOURS) {
          nearest.remove();
          reach = squaredDistance(x, y, value, nearest.element());
        }
      }
    }
    return nearest.stream().mapToInt(other -> other).sorted().toArray();
  }

  /** The last row of the Cholesky factor of the neighbours and the value holds the regression. */
  private void regress(Covariance covariance, int value) {
    int m = neighbours[value].length;
    int[] all = Arrays.copyOf(neighbours[value], m + 1);
    all[m] = value;
    DMatrixRMaj local = new DMatrixRMaj(m + 1, m + 1);
    for (int i = 0; i <= m; i++) {
      for (int j = 0; j <= i; j++) {
        local.unsafe_set(i, j, covariance.between(all[i], all[j]));
        local.unsafe_set(j, i, local.unsafe_get(i, j));
      }
    }
    DMatrixRMaj lower = factor(local);
    double[] last = Arrays.copyOfRange(lower.data, m * (m + 1), (m + 1) * (m + 1));
    deviation[value] = (float) last[m];
    last[m] = 0;
    TriangularSolver_DDRM.solveTranL(lower.data, last, m + 1);
    weights[value] = Vectors.toFloats(last, 0, m);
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
    return order.length;
  }

  @Override
  public int columns() {
    return order.length;
  }

  @Override
  public float[][] times(float[][] vectors) {
    float[][] results = new float[vectors.length][order.length];
    for (int v = 0; v < vectors.length; v++) {
      float[] z = results[v];
      for (int value : order) {
        double sum = deviation[value] * vectors[v][value];
        for (int k = 0; k < neighbours[value].length; k++) {
          sum += weights[value][k] * z[neighbours[value][k]];
        }
        z[value] = (float) sum;
      }
    }
    return results;
  }

  @Override
  public float[][] transposeTimes(float[][] vectors) {
    float[][] results = new float[vectors.length][];
    for (int v = 0; v < vectors.length; v++) {
      float[] g = vectors[v].clone();
      for (int place = order.length - 1; place >= 0; place--) {
        int value = order[place];
        for (int k = 0; k < neighbours[value].length; k++) {
          g[neighbours[value][k]] += weights[value][k] * g[value];
        }
        g[value] *= deviation[value];
      }
      results[v] = g;
    }
    return results;
  }
}
