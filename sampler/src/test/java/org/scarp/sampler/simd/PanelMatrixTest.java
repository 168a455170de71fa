package org.scarp.sampler.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scarp.sampler.math.Vectors;

class PanelMatrixTest {
  @Test
  void vectorAndPlainProductsGiveEqualBitsAndTheRightProduct() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 40; trial++) {
      int rows = 1 + random.nextInt(100);
      int columns = 1 + random.nextInt(100);
      double[][] entries =
          Stream.generate(() -> random.doubles(columns, -1, 1).toArray())
              .limit(rows)
              .toArray(double[][]::new);
      double[][] vectors =
          Stream.generate(() -> random.doubles(columns, -1, 1).toArray())
              .limit(1 + random.nextInt(9))
              .toArray(double[][]::new);
      IntStream.range(0, rows)
          .forEach(row -> Arrays.fill(entries[row], 0, Math.min(columns, row / 2), 0));
      PanelMatrix matrix =
          PanelMatrix.of(rows, columns, (i, j) -> entries[i][j]).transposed().transposed();
      float[][] floats =
          Arrays.stream(vectors)
              .map(vector -> Vectors.toFloats(vector, 0, columns))
              .toArray(float[][]::new);

      float[][] products = matrix.times(floats, VectorPanelProduct.create());
      assertThat(products).isDeepEqualTo(matrix.times(floats, new PlainPanelProduct()));
      for (int v = 0; v < vectors.length; v++) {
        for (int row = 0; row < rows; row++) {
          assertThat((double) products[v][row])
              .isCloseTo(Vectors.dot(entries[row], vectors[v]), within(1e-5));
        }
      }
    }
  }
}
