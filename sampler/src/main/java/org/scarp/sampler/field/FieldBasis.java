package org.scarp.sampler.field;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.scarp.sampler.simd.PanelMatrix;

/**
 * The map Z = Aξ from independent standard normal variables to one Gaussian value per cell: van den
 * Eijnden and Hicks (2017), Eq. 7.
 */
public final class FieldBasis {
  /** The most values that a field may have: its covariance matrix is dense. */
  public static final int MAX_VALUES = 14_000;

  private final PanelMatrix matrix;

  /** Cells may share a row: those of one layer, or all cells of a single variable. */
  private final int[] rowOfCell;

  /** Only gradients need it, so it is made on demand and never shipped. */
  private transient @Nullable PanelMatrix transposed;

  private FieldBasis(PanelMatrix matrix, int[] rowOfCell) {
    this.matrix = matrix;
    this.rowOfCell = rowOfCell;
  }

  /** One variable for all cells. */
  public static FieldBasis singleVariable(int cells) {
    return new FieldBasis(PanelMatrix.of(1, 1, (row, column) -> 1), new int[cells]);
  }

  /** The average of a unit field over each cell, with the variance that averaging leaves. */
  public static FieldBasis cellAverages(
      List<Cell> cells, Correlation correlation, Decomposition decomposition) {
    return new FieldBasis(
        decomposition.factor(() -> CellCovariance.matrix(cells, correlation)),
        IntStream.range(0, cells.size()).toArray());
  }

  /**
   * Point values in level layers, counted down from {@code top}; a cell takes that of its centre.
   */
  public static FieldBasis layers(
      List<Cell> cells,
      double top,
      double thickness,
      Correlation correlation,
      Decomposition decomposition) {
    long[] layerOfCell =
        cells.stream()
            .mapToLong(cell -> (long) Math.floor((top - cell.centreY()) / thickness))
            .toArray();
    long[] layers = Arrays.stream(layerOfCell).distinct().sorted().toArray();
    Supplier<DMatrixRMaj> covariance =
        () -> {
          DMatrixRMaj matrix = new DMatrixRMaj(layers.length, layers.length);
          Arrays.setAll(
              matrix.data,
              k ->
                  correlation.at(
                      0, thickness * (layers[k / layers.length] - layers[k % layers.length])));
          return matrix;
        };
    return new FieldBasis(
        decomposition.factor(covariance),
        Arrays.stream(layerOfCell).mapToInt(layer -> Arrays.binarySearch(layers, layer)).toArray());
  }

  /** The number of standard normal variables. */
  public int dimension() {
    return matrix.columns();
  }

  /** The covariance of two cells' values, as generated. */
  public double covariance(int cell, int other) {
    return IntStream.range(0, dimension())
        .mapToDouble(k -> matrix.at(rowOfCell[cell], k) * matrix.at(rowOfCell[other], k))
        .sum();
  }

  /** Aξ for each ξ. */
  float[][] fields(float[][] variables) {
    float[][] rows = matrix.times(variables);
    float[][] fields = new float[rows.length][rowOfCell.length];
    for (int v = 0; v < rows.length; v++) {
      for (int cell = 0; cell < rowOfCell.length; cell++) {
        fields[v][cell] = rows[v][rowOfCell[cell]];
      }
    }
    return fields;
  }

  /** Aᵀg for each gradient g by the cells' values. */
  float[][] pullBack(double[][] gradients) {
    float[][] rows = new float[gradients.length][matrix.rows()];
    for (int v = 0; v < rows.length; v++) {
      for (int cell = 0; cell < rowOfCell.length; cell++) {
        rows[v][rowOfCell[cell]] += (float) gradients[v][cell];
      }
    }
    return transposed().times(rows);
  }

  private synchronized PanelMatrix transposed() {
    if (transposed == null) {
      transposed = matrix.transposed();
    }
    return transposed;
  }
}
