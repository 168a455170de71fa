package org.scarp.sampler.simd;

import static org.scarp.sampler.simd.PanelMatrix.PANEL_ROWS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The panel product in vector registers. */
final class VectorPanelProduct implements PanelProduct {
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > PANEL_ROWS / 2
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** Returns the interface, so that callers link without the vector module. */
  static PanelProduct create() {
    return new VectorPanelProduct();
  }

  @Override
  public void multiply(
      float[] panel, int firstColumn, float[][] vectors, float[][] results, int firstRow) {
    for (int v = 0; v < vectors.length; v += 4) {
      for (int row = 0; row < PANEL_ROWS; row += 2 * LANES) {
        tile(panel, row, firstColumn, vectors, v, results, firstRow + row);
      }
    }
  }

  /** Eight sums keep two multiply-add units of latency four busy. A short tile repeats a vector. */
  private static void tile(
      float[] panel,
      int row,
      int firstColumn,
      float[][] vectors,
      int v0,
      float[][] results,
      int to) {
    int v1 = Math.min(v0 + 1, vectors.length - 1);
    int v2 = Math.min(v0 + 2, vectors.length - 1);
    int v3 = Math.min(v0 + 3, vectors.length - 1);
    float[] x0 = vectors[v0];
    float[] x1 = vectors[v1];
    float[] x2 = vectors[v2];
    float[] x3 = vectors[v3];
    FloatVector zero = FloatVector.zero(SPECIES);
    FloatVector a0 = zero, a1 = zero, a2 = zero, a3 = zero;
    FloatVector b0 = zero, b1 = zero, b2 = zero, b3 = zero;
    int columns = panel.length / PANEL_ROWS;
    for (int k = 0; k < columns; k++) {
      FloatVector a = FloatVector.fromArray(SPECIES, panel, k * PANEL_ROWS + row);
      FloatVector b = FloatVector.fromArray(SPECIES, panel, k * PANEL_ROWS + row + LANES);
      FloatVector f0 = FloatVector.broadcast(SPECIES, x0[firstColumn + k]);
      FloatVector f1 = FloatVector.broadcast(SPECIES, x1[firstColumn + k]);
      FloatVector f2 = FloatVector.broadcast(SPECIES, x2[firstColumn + k]);
      FloatVector f3 = FloatVector.broadcast(SPECIES, x3[firstColumn + k]);
      a0 = a.fma(f0, a0);
      b0 = b.fma(f0, b0);
      a1 = a.fma(f1, a1);
      b1 = b.fma(f1, b1);
      a2 = a.fma(f2, a2);
      b2 = b.fma(f2, b2);
      a3 = a.fma(f3, a3);
      b3 = b.fma(f3, b3);
    }
    a0.intoArray(results[v0], to);
    b0.intoArray(results[v0], to + LANES);
    a1.intoArray(results[v1], to);
    b1.intoArray(results[v1], to + LANES);
    a2.intoArray(results[v2], to);
    b2.intoArray(results[v2], to + LANES);
    a3.intoArray(results[v3], to);
    b3.intoArray(results[v3], to + LANES);
  }
}
