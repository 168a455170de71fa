package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.scarp.ground.Point;

/** A conforming mesh of triangles and quadrilaterals, on its way to becoming a {@link Mesh}. */
record Tiling(List<Point> vertices, List<Tile> tiles) {
  /** Three or four indices of vertices, in order around the tile. */
  record Tile(int[] corners, int soil) {
    /** Counts on around the tile. */
    int corner(int k) {
      return corners[k % corners.length];
    }
  }

  /** The side between two vertices, whichever way it is walked. */
  record Side(int low, int high) {
    static Side of(int from, int to) {
      return new Side(Math.min(from, to), Math.max(from, to));
    }
  }

  /**
   * Joins each tile's centre to the middles of its sides. A convex tile gives one convex
   * quadrilateral a corner. The old vertices keep their indices.
   */
  Tiling subdivided() {
    List<Point> points = new ArrayList<>(vertices);
    Map<Side, Integer> middles = new HashMap<>();
    List<Tile> quadrilaterals = new ArrayList<>();
    for (Tile tile : tiles) {
      int sides = tile.corners().length;
      int[] middle = new int[sides];
      for (int k = 0; k < sides; k++) {
        middle[k] =
            middles.computeIfAbsent(
                Side.of(tile.corner(k), tile.corner(k + 1)),
                side -> addMean(points, side.low(), side.high()));
      }
      int centre = addMean(points, tile.corners());
      for (int k = 0; k < sides; k++) {
        int[] corners = {tile.corner(k), middle[k], centre, middle[(k + sides - 1) % sides]};
        quadrilaterals.add(new Tile(corners, tile.soil()));
      }
    }
    return new Tiling(points, quadrilaterals);
  }

  private static int addMean(List<Point> points, int... indices) {
    double x = 0;
    double y = 0;
    for (int index : indices) {
      x += points.get(index).x();
      y += points.get(index).y();
    }
    points.add(new Point(x / indices.length, y / indices.length));
    return points.size() - 1;
  }

  /** Per vertex, whether it is on the outline or between two soils. */
  boolean[] onBoundary() {
    Map<Side, Integer> unmatched = new HashMap<>();
    for (Tile tile : tiles) {
      for (int k = 0; k < tile.corners().length; k++) {
        Side side = Side.of(tile.corner(k), tile.corner(k + 1));
        if (!unmatched.remove(side, tile.soil())) {
          unmatched.put(side, tile.soil());
        }
      }
    }
    boolean[] onBoundary = new boolean[vertices.size()];
    for (Side side : unmatched.keySet()) {
      onBoundary[side.low()] = true;
      onBoundary[side.high()] = true;
    }
    return onBoundary;
  }

  /** For a tiling of quadrilaterals only. */
  Mesh toMesh() {
    return Mesh.of(
        vertices,
        tiles.stream().map(Tile::corners).toList(),
        tiles.stream().mapToInt(Tile::soil).toArray());
  }
}
