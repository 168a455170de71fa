package org.scarp.sampler.simd;

import java.util.Arrays;

/**
 * A single-precision matrix, packed for multiplying many vectors at once.
 *
 * <p>Rows are grouped into panels, and a panel is stored column by column without its leading and
 * trailing zero columns. So a triangular matrix takes half the room and half the work.
 *
 * @param firstColumn per panel, the first column that is stored
 */
public record PanelMatrix(int rows, int columns, int[] firstColumn, float[][] panels) {
  /** Two AVX-512 registers of floats. A panel of some thousand columns stays in the L2 cache. */
  static final int PANEL_ROWS = 32;

  private static final PanelProduct PRODUCT = PanelProduct.fastest();

  /** The source of a matrix's entries. */
  public interface Entries {
    double at(int row, int column);
  }

  public static PanelMatrix of(int rows, int columns, Entries entries) {
    int count = (rows + PANEL_ROWS - 1) / PANEL_ROWS;
    int[] firstColumn = new int[count];
    float[][] panels = new float[count][];
    for (int p = 0; p < count; p++) {
      float[] panel = new float[PANEL_ROWS * columns];
      int first = columns;
      int end = 0;
      for (int row = p * PANEL_ROWS; row < Math.min(rows, (p + 1) * PANEL_ROWS); row++) {
        for (int column = 0; column < columns; column++) {
          float entry = (float) entries.at(row, column);
          // Products of tinier entries would be subnormal, which many processors handle slowly.
          if (Math.abs(entry) > 1e-20f) {
            panel[column * PANEL_ROWS + row % PANEL_ROWS] = entry;
            first = Math.min(first, column);
            end = Math.max(end, column + 1);
          }
        }
      }
      firstColumn[p] = Math.min(first, end);
      panels[p] = Arrays.copyOfRange(panel, firstColumn[p] * PANEL_ROWS, end * PANEL_ROWS);
    }
    return new PanelMatrix(rows, columns, firstColumn, panels);
  }

  public double at(int row, int column) {
    float[] panel = panels[row / PANEL_ROWS];
    int index = (column - firstColumn[row / PANEL_ROWS]) * PANEL_ROWS + row % PANEL_ROWS;
    return index >= 0 && index < panel.length ? panel[index] : 0;
  }

  public PanelMatrix transposed() {
    return of(columns, rows, (row, column) -> at(column, row));
  }

  /** The product with each vector, padded with zeros to whole panels. */
  public float[][] times(float[][] vectors) {
    return times(vectors, PRODUCT);
  }

  float[][] times(float[][] vectors, PanelProduct product) {
    float[][] results = new float[vectors.length][panels.length * PANEL_ROWS];
    for (int p = 0; p < panels.length; p++) {
      product.multiply(panels[p], firstColumn[p], vectors, results, p * PANEL_ROWS);
    }
    return results;
  }
}
