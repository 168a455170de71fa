package org.scarp.fem.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.scarp.fem.mesh.IntegrationPoints;
import org.scarp.ground.GeometryException;

/**
 * K = Σ w BᵀDB, with strain as (εx + εy, εx − εy, γxy), stress as (mean, half difference, shear)
 * and D = diag(bulk, shear, shear) per cell.
 */
public record Stiffness(double[] bulk, double[] shear) {
  public PanelFactor factorize(Equations equations) {
    CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
    if (!cholesky.decompose(upperTriangle(equations))) {
      throw new GeometryException(
          "part of the mesh is not held in place; check that it is connected to the base");
    }
    return PanelFactor.of(cholesky.getL());
  }

  private DMatrixSparseCSC upperTriangle(Equations equations) {
    DMatrixSparseCSC matrix = pattern(equations);
    IntegrationPoints points = equations.points();
    for (int element = 0; element < equations.mesh().elementCount(); element++) {
      for (int i = 0; i < 16; i++) {
        for (int j = 0; j < 16; j++) {
          int row = equations.ofElement()[16 * element + i];
          int column = equations.ofElement()[16 * element + j];
          if (row <= column && column < equations.count()) {
            int at =
                Arrays.binarySearch(
                    matrix.nz_rows, matrix.col_idx[column], matrix.col_idx[column + 1], row);
            for (int cell = 4 * element; cell < 4 * element + 4; cell++) {
              matrix.nz_values[at] += points.weight()[cell] * entry(points, cell, i, j);
            }
          }
        }
      }
    }
    // The equations that only fill up the last panel have no stiffness of their own.
    for (int column = 0; column < equations.count(); column++) {
      int diagonal = matrix.col_idx[column + 1] - 1;
      matrix.nz_values[diagonal] = matrix.nz_values[diagonal] == 0 ? 1 : matrix.nz_values[diagonal];
    }
    return matrix;
  }

  /** Each index is 2 · node + axis. */
  private double entry(IntegrationPoints points, int cell, int i, int j) {
    double[] gradients = points.gradients();
    int a = IntegrationPoints.gradientIndex(cell, i / 2);
    int b = IntegrationPoints.gradientIndex(cell, j / 2);
    double along = gradients[a + i % 2] * gradients[b + j % 2];
    double across = gradients[a + 1 - i % 2] * gradients[b + 1 - j % 2];
    return bulk[cell] * along + shear[cell] * (across + (i % 2 == j % 2 ? along : -along));
  }

  private static DMatrixSparseCSC pattern(Equations equations) {
    int count = equations.count();
    int[] numbers = equations.ofElement();
    LongStream.Builder entries = LongStream.builder();
    IntStream.range(0, count).forEach(i -> entries.add((long) i << 32 | i));
    for (int i = 0; i < numbers.length; i++) {
      for (int j = i / 16 * 16; j < i / 16 * 16 + 16; j++) {
        if (numbers[j] < numbers[i] && numbers[i] < count) {
          entries.add((long) numbers[i] << 32 | numbers[j]);
        }
      }
    }
    long[] sorted = entries.build().toArray();
    Arrays.sort(sorted);
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(count, count, sorted.length);
    for (int k = 0; k < sorted.length; k++) {
      if (k == 0 || sorted[k] != sorted[k - 1]) {
        matrix.nz_rows[matrix.nz_length++] = (int) sorted[k];
        matrix.col_idx[(int) (sorted[k] >> 32) + 1] = matrix.nz_length;
      }
    }
    matrix.indicesSorted = true;
    return matrix;
  }
}
