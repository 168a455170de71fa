package org.scarp.fem.load;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.scarp.fem.mesh.IntegrationPoints;
import org.scarp.fem.mesh.Mesh;
import org.scarp.ground.Point;

/**
 * The weight of the soil above each integration point, as a linear map of the cells' unit weights.
 *
 * @param above per point, the cells that the vertical above it passes
 * @param lengths the lengths for which it passes them
 */
record Overburden(int[][] above, float[][] lengths) {
  static Overburden of(Mesh mesh, IntegrationPoints points) {
    int cells = mesh.cellCount();
    int[] byX =
        IntStream.range(0, cells)
            .boxed()
            .sorted(Comparator.comparingDouble(cell -> points.x()[cell]))
            .mapToInt(cell -> cell)
            .toArray();
    double[] sortedX = Arrays.stream(byX).mapToDouble(cell -> points.x()[cell]).toArray();
    Overburden overburden = new Overburden(new int[cells][0], new float[cells][0]);
    int[] counts = new int[cells];
    for (int cell = 0; cell < cells; cell++) {
      List<Point> corners = mesh.cellCorners(cell);
      DoubleSummaryStatistics x = corners.stream().mapToDouble(Point::x).summaryStatistics();
      int first = Arrays.binarySearch(sortedX, Math.nextDown(x.getMin()));
      for (int k = first < 0 ? -first - 1 : first; k < cells && sortedX[k] < x.getMax(); k++) {
        double length = lengthAbove(corners, sortedX[k], points.y()[byX[k]]);
        if (length > 0) {
          overburden.put(byX[k], counts[byX[k]]++, cell, length);
        }
      }
    }
    Arrays.setAll(overburden.above, point -> Arrays.copyOf(overburden.above[point], counts[point]));
    return overburden;
  }

  private void put(int point, int place, int cell, double length) {
    if (place == above[point].length) {
      above[point] = Arrays.copyOf(above[point], 8 + 2 * place);
      lengths[point] = Arrays.copyOf(lengths[point], 8 + 2 * place);
    }
    above[point][place] = cell;
    lengths[point][place] = (float) length;
  }

  /**
   * The corners are anticlockwise, so the vertical enters through a side that runs to the right.
   */
  private static double lengthAbove(List<Point> corners, double x, double y) {
    double length = 0;
    for (int k = 0; k < 4; k++) {
      Point from = corners.get(k);
      Point to = corners.get((k + 1) % 4);
      if ((from.x() <= x) != (to.x() <= x)) {
        double level = from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x());
        length += Math.signum(from.x() - to.x()) * Math.max(0, level - y);
      }
    }
    return length;
  }

  double at(int point, double[] unitWeight) {
    double stress = 0;
    for (int k = 0; k < above[point].length; k++) {
      stress += lengths[point][k] * unitWeight[above[point][k]];
    }
    return stress;
  }

  /**
   * Adds {@code factor} times the derivative of a point's overburden by each cell's unit weight.
   */
  void addGradient(int point, double factor, IntFunction<double[]> byUnitWeightOf) {
    for (int k = 0; k < above[point].length; k++) {
      byUnitWeightOf.apply(above[point][k])[above[point][k]] += factor * lengths[point][k];
    }
  }
}
