package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scarp.fem.mesh.Tiling.Side;
import org.scarp.fem.mesh.Tiling.Tile;
import org.scarp.ground.Point;

/**
 * Joins neighbouring triangles of one soil into convex quadrilaterals: the squarest first, and then
 * by changing partners along short paths wherever that finds a lone triangle a better place.
 */
final class Pairing {
  /** A pair may have corners from 30 to 150 degrees, or any that its triangles would force. */
  private static final double LEAST_SINE = 0.5;

  /** Makes slivers dear, since subdivision gives them nearly flat corners. */
  private static final double SLIVER_COST = 0.1;

  /** The cost of leaving a triangle alone, beside that of its corners, in radians squared. */
  private static final double LONE_COST = 0.5;

  /** The most pairs that one exchange forms. */
  private static final int LONGEST_PATH = 6;

  private final Tiling triangles;
  private final List<List<Pair>> options = new ArrayList<>();
  private final @Nullable Pair[] chosen;
  private final boolean[] onPath;

  /** Two triangles by index, their union, and the cost that joining them saves. */
  private record Pair(int first, int second, Tile tile, double gain) {
    int other(int triangle) {
      return triangle == first ? second : first;
    }
  }

  private Pairing(Tiling triangles) {
    this.triangles = triangles;
    this.chosen = new Pair[triangles.tiles().size()];
    this.onPath = new boolean[chosen.length];
  }

  /** The triangles must run anticlockwise. Those that find no partner stay. */
  static Tiling of(Tiling triangles) {
    return new Pairing(triangles).pair();
  }

  private Tiling pair() {
    List<Pair> pairs = possiblePairs();
    pairs.sort(Comparator.comparingDouble(pair -> cost(pair.tile())));
    for (Pair pair : pairs) {
      if (chosen[pair.first()] == null && chosen[pair.second()] == null) {
        choose(pair);
      }
    }
    for (int pass = 0; pass < 3; pass++) {
      for (int triangle = 0; triangle < chosen.length; triangle++) {
        if (chosen[triangle] == null) {
          exchange(triangle, 0, LONGEST_PATH);
        }
      }
    }
    List<Tile> tiles = new ArrayList<>();
    for (int triangle = 0; triangle < chosen.length; triangle++) {
      Pair pair = chosen[triangle];
      if (pair == null) {
        tiles.add(triangles.tiles().get(triangle));
      } else if (pair.first() == triangle) {
        tiles.add(pair.tile());
      }
    }
    return new Tiling(triangles.vertices(), tiles);
  }

  private List<Pair> possiblePairs() {
    List<Pair> pairs = new ArrayList<>();
    Map<Side, Integer> firstUse = new HashMap<>(); // as 3 * triangle + side
    for (int second = 0; second < chosen.length; second++) {
      options.add(new ArrayList<>());
      Tile b = triangles.tiles().get(second);
      for (int k = 0; k < 3; k++) {
        Integer use = firstUse.putIfAbsent(Side.of(b.corner(k), b.corner(k + 1)), 3 * second + k);
        if (use == null) {
          continue;
        }
        Tile a = triangles.tiles().get(use / 3);
        int[] corners = {b.corner(k + 1), b.corner(k + 2), b.corner(k), a.corner(use + 2)};
        Tile tile = new Tile(corners, b.soil());
        double bar = Math.min(LEAST_SINE, Math.min(leastSine(a), leastSine(b)));
        if (a.soil() == b.soil() && leastSine(tile) > bar) {
          Pair pair = new Pair(use / 3, second, tile, cost(a) + cost(b) - cost(tile));
          pairs.add(pair);
          options.get(pair.first()).add(pair);
          options.get(second).add(pair);
        }
      }
    }
    return pairs;
  }

  /** Finds a partner for a triangle, and one for whichever that leaves alone, if it all gains. */
  private boolean exchange(int triangle, double gainSoFar, int pairsLeft) {
    onPath[triangle] = true;
    boolean done = false;
    for (int i = 0; i < options.get(triangle).size() && !done; i++) {
      Pair pair = options.get(triangle).get(i);
      int partner = pair.other(triangle);
      if (onPath[partner]) {
        continue;
      }
      Pair broken = chosen[partner];
      double gain = gainSoFar + pair.gain() - (broken == null ? 0 : broken.gain());
      done = gain > 1e-9;
      if (broken != null && done) {
        chosen[broken.other(partner)] = null;
      } else if (broken != null && pairsLeft > 1) {
        onPath[partner] = true;
        done = exchange(broken.other(partner), gain, pairsLeft - 1);
        onPath[partner] = false;
      }
      if (done) {
        choose(pair);
      }
    }
    onPath[triangle] = false;
    return done;
  }

  private void choose(Pair pair) {
    chosen[pair.first()] = pair;
    chosen[pair.second()] = pair;
  }

  private double cost(Tile tile) {
    double cost = tile.corners().length == 3 ? LONE_COST : 0;
    for (double angle : angles(tile)) {
      cost += (angle - Math.PI / 2) * (angle - Math.PI / 2);
      cost += SLIVER_COST / StrictMath.sin(angle);
    }
    return cost;
  }

  private double leastSine(Tile tile) {
    return Arrays.stream(angles(tile)).map(StrictMath::sin).min().orElseThrow();
  }

  /** The inner angles; negative at a reflex corner. */
  private double[] angles(Tile tile) {
    double[] angles = new double[tile.corners().length];
    for (int k = 0; k < angles.length; k++) {
      Point before = triangles.vertices().get(tile.corner(k));
      Point at = triangles.vertices().get(tile.corner(k + 1));
      Point after = triangles.vertices().get(tile.corner(k + 2));
      double ax = after.x() - at.x();
      double ay = after.y() - at.y();
      double bx = before.x() - at.x();
      double by = before.y() - at.y();
      angles[k] = StrictMath.atan2(ax * by - ay * bx, ax * bx + ay * by);
    }
    return angles;
  }
}
