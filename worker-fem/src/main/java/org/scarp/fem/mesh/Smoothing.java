package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.fem.mesh.Tiling.Tile;
import org.scarp.ground.Point;

/**
 * Moves each vertex that is on no boundary downhill in the distortion of the tiles around it. The
 * distortion grows without bound as a corner flattens, so convex tiles stay convex.
 */
final class Smoothing {
  /** The first trial move, as a fraction of the shortest side at the vertex. */
  private static final double STEP = 0.2;

  private static final int HALVINGS = 3;

  private final double[] x;
  private final double[] y;
  private final List<List<Tile>> tilesAround = new ArrayList<>();

  private Smoothing(Tiling tiling) {
    x = tiling.vertices().stream().mapToDouble(Point::x).toArray();
    y = tiling.vertices().stream().mapToDouble(Point::y).toArray();
    tiling.vertices().forEach(unused -> tilesAround.add(new ArrayList<>()));
    for (Tile tile : tiling.tiles()) {
      for (int vertex : tile.corners()) {
        tilesAround.get(vertex).add(tile);
      }
    }
  }

  /** The tiles must run anticlockwise. */
  static Tiling of(Tiling tiling, int sweeps) {
    Smoothing smoothing = new Smoothing(tiling);
    boolean[] fixed = tiling.onBoundary();
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int vertex = 0; vertex < fixed.length; vertex++) {
        if (!fixed[vertex]) {
          smoothing.improve(vertex);
        }
      }
    }
    return new Tiling(
        IntStream.range(0, fixed.length)
            .mapToObj(vertex -> new Point(smoothing.x[vertex], smoothing.y[vertex]))
            .toList(),
        tiling.tiles());
  }

  /** A compass search. */
  private void improve(int vertex) {
    double least = distortion(vertex);
    double step = STEP * shortestSide(vertex);
    for (int halving = 0; halving <= HALVINGS; halving++, step /= 2) {
      for (int direction = 0; direction < 4; direction++) {
        double[] axis = direction < 2 ? x : y;
        double before = axis[vertex];
        axis[vertex] += direction % 2 == 0 ? step : -step;
        double trial = distortion(vertex);
        if (trial < least) {
          least = trial;
        } else {
          axis[vertex] = before;
        }
      }
    }
  }

  private double shortestSide(int vertex) {
    double least = Double.POSITIVE_INFINITY;
    for (Tile tile : tilesAround.get(vertex)) {
      for (int other : tile.corners()) {
        double dx = x[other] - x[vertex];
        double dy = y[other] - y[vertex];
        least = other == vertex ? least : Math.min(least, dx * dx + dy * dy);
      }
    }
    return Math.sqrt(least);
  }

  /**
   * Sums each corner's condition number and 1 / sin^2. The first is linear in the elongation: a
   * higher power would skew a seam's long rectangles to even out their lengths.
   */
  private double distortion(int vertex) {
    double sum = 0;
    for (Tile tile : tilesAround.get(vertex)) {
      int[] corners = tile.corners();
      int before = corners[corners.length - 2];
      int at = corners[corners.length - 1];
      for (int after : corners) {
        double ax = x[after] - x[at];
        double ay = y[after] - y[at];
        double bx = x[before] - x[at];
        double by = y[before] - y[at];
        double cross = ax * by - ay * bx;
        if (cross <= 0) {
          return Double.POSITIVE_INFINITY;
        }
        double aSquared = ax * ax + ay * ay;
        double bSquared = bx * bx + by * by;
        sum += (aSquared + bSquared) / (2 * cross) + aSquared * bSquared / (cross * cross);
        before = at;
        at = after;
      }
    }
    return sum;
  }
}
