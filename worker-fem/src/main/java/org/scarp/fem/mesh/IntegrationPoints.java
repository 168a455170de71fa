package org.scarp.fem.mesh;

import java.util.Arrays;
import org.scarp.ground.Point;

/**
 * The 2 × 2 Gauss points of a mesh, one for each cell.
 *
 * @param weight the area that a point stands for
 * @param shares N, eight for each cell. Like the gradients, they are by {@link Mesh#movers}
 * @param gradients ∂N/∂x and ∂N/∂y, at {@link #gradientIndex} and the place after it
 */
public record IntegrationPoints(
    double[] x, double[] y, double[] weight, double[] shares, double[] gradients) {
  private static final int[] XI = {-1, 1, 1, -1, 0, 1, 0, -1};
  private static final int[] ETA = {-1, -1, 1, 1, -1, 0, 1, 0};
  private static final double GAUSS = 1 / Math.sqrt(3);

  /** By point and node: N, ∂N/∂ξ and ∂N/∂η. */
  private static final double[][][] SHAPES = new double[4][8][];

  static {
    for (int k = 0; k < 4; k++) {
      for (int node = 0; node < 8; node++) {
        SHAPES[k][node] = serendipity(XI[node], ETA[node], GAUSS * XI[k], GAUSS * ETA[k]);
      }
    }
  }

  private static double[] serendipity(int a, int b, double xi, double eta) {
    if (a == 0) {
      return new double[] {
        (1 - xi * xi) * (1 + b * eta) / 2, -xi * (1 + b * eta), (1 - xi * xi) * b / 2
      };
    }
    if (b == 0) {
      return new double[] {
        (1 - eta * eta) * (1 + a * xi) / 2, (1 - eta * eta) * a / 2, -eta * (1 + a * xi)
      };
    }
    return new double[] {
      (1 + a * xi) * (1 + b * eta) * (a * xi + b * eta - 1) / 4,
      a * (1 + b * eta) * (2 * a * xi + b * eta) / 4,
      b * (1 + a * xi) * (a * xi + 2 * b * eta) / 4
    };
  }

  public static IntegrationPoints of(Mesh mesh) {
    int cells = mesh.cellCount();
    IntegrationPoints points =
        new IntegrationPoints(
            new double[cells],
            new double[cells],
            new double[cells],
            new double[8 * cells],
            new double[16 * cells]);
    for (int cell = 0; cell < cells; cell++) {
      points.place(mesh, cell);
    }
    return points;
  }

  private void place(Mesh mesh, int cell) {
    // Measured from the element's first node, so that survey coordinates lose no digits.
    Point origin = mesh.point(mesh.node(cell / 4, 0));
    double[] sumX = new double[3];
    double[] sumY = new double[3];
    for (int k = 0; k < 8; k++) {
      Point node = mesh.point(mesh.node(cell / 4, k));
      for (int d = 0; d < 3; d++) {
        sumX[d] += SHAPES[cell % 4][k][d] * (node.x() - origin.x());
        sumY[d] += SHAPES[cell % 4][k][d] * (node.y() - origin.y());
      }
    }
    double jacobian = sumX[1] * sumY[2] - sumX[2] * sumY[1];
    x[cell] = origin.x() + sumX[0];
    y[cell] = origin.y() + sumY[0];
    weight[cell] = jacobian;
    double[][] shapes = ofMovers(mesh, cell);
    for (int k = 0; k < 8; k++) {
      double[] shape = shapes[k];
      shares[8 * cell + k] = shape[0];
      gradients[gradientIndex(cell, k)] = (sumY[2] * shape[1] - sumY[1] * shape[2]) / jacobian;
      gradients[gradientIndex(cell, k) + 1] = (sumX[1] * shape[2] - sumX[2] * shape[1]) / jacobian;
    }
  }

  /** The shape function of a node that hangs goes to the three that it follows. */
  private static double[][] ofMovers(Mesh mesh, int cell) {
    double[][] shapes =
        Arrays.stream(SHAPES[cell % 4]).map(double[]::clone).toArray(double[][]::new);
    for (int k = 0; k < 4; k++) {
      Mesh.Hanger hanger = mesh.hangers().get(mesh.node(cell / 4, 4 + k));
      for (int d = 0; d < 3 && hanger != null; d++) {
        boolean nearFirst = mesh.node(cell / 4, k) == hanger.near();
        shapes[nearFirst ? k : (k + 1) % 4][d] += Mesh.Hanger.OF_NEAR * shapes[4 + k][d];
        shapes[nearFirst ? (k + 1) % 4 : k][d] += Mesh.Hanger.OF_MIDDLE * shapes[4 + k][d];
        shapes[4 + k][d] *= Mesh.Hanger.OF_FAR;
      }
    }
    return shapes;
  }

  /** An element's 64 numbers lie together, by node and then by point, as the kernels read them. */
  public static int gradientIndex(int cell, int node) {
    return 64 * (cell / 4) + 8 * node + 2 * (cell % 4);
  }

  /** The shape function of one of an element's nodes, at a cell's point. */
  public static double shape(int cell, int node) {
    return SHAPES[cell % 4][node][0];
  }

  public double share(int cell, int node) {
    return shares[8 * cell + node];
  }

  public double dx(int cell, int node) {
    return gradients[gradientIndex(cell, node)];
  }

  public double dy(int cell, int node) {
    return gradients[gradientIndex(cell, node) + 1];
  }
}
