package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.scarp.ground.GeometryException;
import org.scarp.ground.Point;

/**
 * Straight-sided eight-node quadrilaterals. Each element is four cells, one around each of its
 * integration points: cell {@code 4 * element + k} is the quadrant at corner k.
 *
 * @param connectivity eight nodes an element: the corners anticlockwise, then the middles of the
 *     sides, starting with the side from corner 0 to corner 1
 * @param soil per element, its soil's index in the section's list
 * @param hangers by node, of those that hang; only a {@link Subdivision} has any
 */
public record Mesh(
    double[] x, double[] y, int[] connectivity, int[] soil, Map<Integer, Hanger> hangers) {
  /**
   * The side of a larger element, on which a node hangs at a quarter of its length. That node has
   * no freedom of its own, but follows the side's parabola.
   */
  public record Hanger(int near, int middle, int far) {
    public static final double OF_NEAR = 0.375;
    public static final double OF_MIDDLE = 0.75;
    public static final double OF_FAR = -0.125;
  }

  /** One whose elements meet side to side. */
  public Mesh(double[] x, double[] y, int[] connectivity, int[] soil) {
    this(x, y, connectivity, soil, Map.of());
  }

  /** The most elements that a mesh may have. */
  public static final int MAX_ELEMENTS = 40_000;

  public static final int NODES_PER_ELEMENT = 8;
  public static final int CELLS_PER_ELEMENT = 4;

  /**
   * Adds mid-side nodes to a conforming mesh of four-node quadrilaterals, and drops unused
   * vertices.
   *
   * @param quadrilaterals four indices into {@code vertices} each, in either direction
   * @throws GeometryException if an element is not convex, or there are too many
   */
  public static Mesh of(List<Point> vertices, List<int[]> quadrilaterals, int[] soil) {
    requireWithinLimit(quadrilaterals.size());
    Map<Long, Integer> numbers = new HashMap<>();
    List<Point> nodes = new ArrayList<>();
    int[] connectivity = new int[NODES_PER_ELEMENT * quadrilaterals.size()];
    for (int element = 0; element < quadrilaterals.size(); element++) {
      int[] corners = anticlockwise(vertices, quadrilaterals.get(element));
      for (int k = 0; k < NODES_PER_ELEMENT; k++) {
        // A corner is the middle of the side from itself to itself.
        int from = corners[k % 4];
        int to = k < 4 ? from : corners[(k + 1) % 4];
        long side = (long) Math.min(from, to) * vertices.size() + Math.max(from, to);
        int node = numbers.computeIfAbsent(side, unused -> nodes.size());
        if (node == nodes.size()) {
          Point a = vertices.get(from);
          Point b = vertices.get(to);
          nodes.add(new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2));
        }
        connectivity[NODES_PER_ELEMENT * element + k] = node;
      }
    }
    return new Mesh(
        nodes.stream().mapToDouble(Point::x).toArray(),
        nodes.stream().mapToDouble(Point::y).toArray(),
        connectivity,
        soil.clone());
  }

  /** Refuses a mesh of this many elements, before the work of making it. */
  static void requireWithinLimit(double elements) {
    if (elements > MAX_ELEMENTS) {
      throw new GeometryException(
          String.format(
              Locale.ROOT,
              "the mesh would have about %,.0f elements, and the limit is %,d; use larger elements",
              elements,
              MAX_ELEMENTS));
    }
  }

  private static int[] anticlockwise(List<Point> vertices, int[] corners) {
    int turn = turn(Arrays.stream(corners).mapToObj(vertices::get).toList());
    if (turn == 0) {
      throw new GeometryException("the element at " + vertices.get(corners[0]) + " is not convex");
    }
    return turn > 0 ? corners : new int[] {corners[0], corners[3], corners[2], corners[1]};
  }

  /** 1 for a convex outline that runs anticlockwise, -1 for one that runs clockwise, else 0. */
  static int turn(List<Point> corners) {
    int leftTurns = 0;
    for (int k = 0; k < corners.size(); k++) {
      Point a = corners.get(k);
      Point b = corners.get((k + 1) % corners.size());
      Point c = corners.get((k + 2) % corners.size());
      leftTurns +=
          (int) Math.signum((b.x() - a.x()) * (c.y() - b.y()) - (b.y() - a.y()) * (c.x() - b.x()));
    }
    return leftTurns / corners.size();
  }

  public int nodeCount() {
    return x.length;
  }

  public int elementCount() {
    return soil.length;
  }

  public int cellCount() {
    return CELLS_PER_ELEMENT * soil.length;
  }

  public int node(int element, int k) {
    return connectivity[NODES_PER_ELEMENT * element + k];
  }

  /**
   * The eight nodes that move each element. The near and middle nodes of a hanger are the element's
   * own corners, so the far one takes the place of the node that hangs.
   */
  public int[] movers() {
    return Arrays.stream(connectivity)
        .map(node -> hangers.containsKey(node) ? hangers.get(node).far : node)
        .toArray();
  }

  public Point point(int node) {
    return new Point(x[node], y[node]);
  }

  public int soilOfCell(int cell) {
    return soil[cell / CELLS_PER_ELEMENT];
  }

  /** The four corners of a cell, anticlockwise from the element's corner. */
  public List<Point> cellCorners(int cell) {
    int element = cell / CELLS_PER_ELEMENT;
    int k = cell % CELLS_PER_ELEMENT;
    int bottom = node(element, 4);
    int top = node(element, 6);
    return List.of(
        point(node(element, k)),
        point(node(element, 4 + k)),
        new Point((x[bottom] + x[top]) / 2, (y[bottom] + y[top]) / 2),
        point(node(element, 4 + (k + 3) % 4)));
  }

  /** The sides that belong to one element only, anticlockwise around the mesh. */
  public List<Edge> boundary() {
    int[] uses = new int[nodeCount()];
    for (int node : connectivity) {
      uses[node]++;
    }
    List<Edge> edges = new ArrayList<>();
    for (int element = 0; element < elementCount(); element++) {
      for (int k = 0; k < 4; k++) {
        if (uses[node(element, 4 + k)] == 1 && !hangers.containsKey(node(element, 4 + k))) {
          edges.add(new Edge(node(element, k), node(element, 4 + k), node(element, (k + 1) % 4)));
        }
      }
    }
    return edges;
  }

  /** The three nodes of an element's side, with the element on its left. */
  public record Edge(int from, int middle, int to) {}
}
