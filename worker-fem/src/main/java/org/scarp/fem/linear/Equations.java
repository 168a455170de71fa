package org.scarp.fem.linear;

import java.util.Arrays;
import org.scarp.fem.mesh.IntegrationPoints;
import org.scarp.fem.mesh.Mesh;

/**
 * A mesh with its unknowns numbered. Held displacements all share the spare number {@code count},
 * so kernels need no branch for them; a vector has {@link #length} entries, the spare one zero.
 *
 * @param ofNode the x and y equation of each node
 * @param ofElement the same for the eight nodes that move each element
 */
public record Equations(
    Mesh mesh,
    IntegrationPoints points,
    Supports supports,
    int count,
    int[] ofNode,
    int[] ofElement) {
  public static Equations of(Mesh mesh, Supports supports) {
    int[] ofNode = new int[2 * mesh.nodeCount()];
    Arrays.fill(ofNode, -1);
    int next = 0;
    for (int node :
        MinimumDegree.order(
            mesh, each -> !supports.heldY()[each] && !mesh.hangers().containsKey(each))) {
      if (!supports.heldX()[node]) {
        ofNode[2 * node] = next++;
      }
      ofNode[2 * node + 1] = next++;
    }
    int count = (next + PanelFactor.WIDTH - 1) / PanelFactor.WIDTH * PanelFactor.WIDTH;
    Arrays.setAll(ofNode, i -> ofNode[i] < 0 ? count : ofNode[i]);
    int[] movers = mesh.movers();
    int[] ofElement = new int[2 * movers.length];
    Arrays.setAll(ofElement, i -> ofNode[2 * movers[i / 2] + i % 2]);
    return new Equations(mesh, IntegrationPoints.of(mesh), supports, count, ofNode, ofElement);
  }

  public int length() {
    return count + 1;
  }

  /** The equation of a node of a cell's element, for x (0) or y (1). */
  public int of(int cell, int node, int axis) {
    return ofElement[16 * (cell / 4) + 2 * node + axis];
  }

  /** εx + εy, εx − εy and γxy at a cell's point. */
  public double[] strain(float[] displacements, int cell) {
    double[] strain = new double[3];
    for (int node = 0; node < 8; node++) {
      double ux = displacements[of(cell, node, 0)];
      double uy = displacements[of(cell, node, 1)];
      strain[0] += points.dx(cell, node) * ux + points.dy(cell, node) * uy;
      strain[1] += points.dx(cell, node) * ux - points.dy(cell, node) * uy;
      strain[2] += points.dy(cell, node) * ux + points.dx(cell, node) * uy;
    }
    return strain;
  }

  /** The x (0) or y (1) component of a vector, node by node. */
  public float[] nodal(float[] vector, int axis, double scale) {
    float[] values = new float[mesh.nodeCount()];
    for (int node = 0; node < values.length; node++) {
      values[node] = (float) (scale * vector[ofNode[2 * node + axis]]);
    }
    mesh.hangers()
        .forEach(
            (node, side) ->
                values[node] =
                    (float)
                        (Mesh.Hanger.OF_NEAR * values[side.near()]
                            + Mesh.Hanger.OF_MIDDLE * values[side.middle()]
                            + Mesh.Hanger.OF_FAR * values[side.far()]));
    return values;
  }
}
