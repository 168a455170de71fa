package org.scarp.sampler.field;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A k-d tree that finds a point's nearest neighbours among those that come before it in an order.
 */
final class NearestPoints {
  private final double[][] axes;
  private final int[] rank;

  /** The middle of each range splits the rest of it, along the axis in the same place. */
  private final int[] tree;

  private final int[] splitAxis;

  NearestPoints(double[] x, double[] y, int[] rank) {
    axes = new double[][] {x, y};
    this.rank = rank;
    Integer[] points = IntStream.range(0, x.length).boxed().toArray(Integer[]::new);
    splitAxis = new int[x.length];
    build(points, 0, points.length);
    tree = Arrays.stream(points).mapToInt(point -> point).toArray();
  }

  private void build(Integer[] points, int from, int to) {
    if (to - from > 1) {
      int axis = extent(points, from, to, axes[0]) > extent(points, from, to, axes[1]) ? 0 : 1;
      Arrays.sort(points, from, to, Comparator.comparingDouble(point -> axes[axis][point]));
      int middle = (from + to) >>> 1;
      splitAxis[middle] = axis;
      build(points, from, middle);
      build(points, middle + 1, to);
    }
  }

  private static double extent(Integer[] points, int from, int to, double[] axis) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      least = Math.min(least, axis[points[i]]);
      most = Math.max(most, axis[points[i]]);
    }
    return most - least;
  }

  int[] before(int point, int count) {
    int[] nearest = new int[Math.min(count, rank[point])];
    double[] distances = new double[nearest.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    search(point, 0, tree.length, nearest, distances);
    return nearest;
  }

  private void search(int point, int from, int to, int[] nearest, double[] distances) {
    if (from >= to) {
      return;
    }
    int middle = (from + to) >>> 1;
    int other = tree[middle];
    double dx = axes[0][point] - axes[0][other];
    double dy = axes[1][point] - axes[1][other];
    double squared = dx * dx + dy * dy;
    int last = nearest.length - 1;
    if (rank[other] < rank[point] && squared < distances[last]) {
      int at = last;
      for (; at > 0 && squared < distances[at - 1]; at--) {
        distances[at] = distances[at - 1];
        nearest[at] = nearest[at - 1];
      }
      distances[at] = squared;
      nearest[at] = other;
    }
    double across = splitAxis[middle] == 0 ? dx : dy;
    search(point, across < 0 ? from : middle + 1, across < 0 ? middle : to, nearest, distances);
    if (across * across < distances[last]) {
      search(point, across < 0 ? middle + 1 : from, across < 0 ? to : middle, nearest, distances);
    }
  }
}
