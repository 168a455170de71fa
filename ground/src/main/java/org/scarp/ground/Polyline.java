package org.scarp.ground;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A level as a function of x: points from left to right, with vertical steps allowed. Beyond its
 * ends the line continues level.
 */
public record Polyline(List<Point> points) {
  /** Accepts points listed in either direction, and drops repeated ones. */
  public Polyline {
    List<Point> distinct = new ArrayList<>();
    for (Point point : points) {
      if (!Double.isFinite(point.x() + point.y())) {
        throw new GeometryException("the points of a line must be finite");
      }
      if (distinct.isEmpty() || distinct.get(distinct.size() - 1).distanceTo(point) > 0) {
        distinct.add(point);
      }
    }
    if (distinct.size() < 2) {
      throw new GeometryException("a line needs at least two different points");
    }
    double direction = distinct.get(distinct.size() - 1).x() - distinct.get(0).x();
    requireNoOverhang(distinct, direction < 0 ? -1 : 1);
    if (direction == 0) {
      throw new GeometryException("the line from " + distinct.get(0) + " has no width");
    }
    if (direction < 0) {
      Collections.reverse(distinct);
    }
    points = List.copyOf(distinct);
  }

  /** The line through x0, y0, x1, y1 and so on. */
  public static Polyline of(double... coordinates) {
    return new Polyline(
        IntStream.range(0, coordinates.length / 2)
            .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
            .toList());
  }

  private static void requireNoOverhang(List<Point> points, int direction) {
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      boolean retraces =
          i > 1
              && points.get(i - 2).x() == to.x()
              && (to.y() - from.y()) * (from.y() - points.get(i - 2).y()) < 0;
      if (direction * (to.x() - from.x()) < 0 || retraces) {
        throw new GeometryException(
            "the line turns back on itself from "
                + from
                + " to "
                + to
                + "; overhangs and crossings are not possible");
      }
    }
  }

  public Point first() {
    return points.get(0);
  }

  public Point last() {
    return points.get(points.size() - 1);
  }

  public Point highest() {
    return Collections.max(points, Comparator.comparingDouble(Point::y));
  }

  public Point lowest() {
    return Collections.min(points, Comparator.comparingDouble(Point::y));
  }

  /** The level at x; at a vertical step, the level to its right. */
  public double levelAt(double x) {
    if (x < first().x()) {
      return first().y();
    }
    if (!(x < last().x())) {
      return last().y();
    }
    int before = 0;
    int after = points.size() - 1;
    while (after - before > 1) {
      int middle = (before + after) >>> 1;
      if (x < points.get(middle).x()) {
        after = middle;
      } else {
        before = middle;
      }
    }
    Point from = points.get(before);
    Point to = points.get(after);
    return from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x());
  }

  /** The line that lies this share of the way to another, in every vertical. */
  public Polyline toward(Polyline other, double share) {
    if (share == 0 || share == 1 || equals(other)) {
      return share == 1 ? other : this;
    }
    List<Point> between = new ArrayList<>();
    for (double x :
        Stream.concat(points.stream(), other.points.stream())
            .mapToDouble(point -> point.x() + 0.0)
            .sorted()
            .distinct()
            .toArray()) {
      between.add(new Point(x, levelBefore(x) + share * (other.levelBefore(x) - levelBefore(x))));
      between.add(new Point(x, levelAt(x) + share * (other.levelAt(x) - levelAt(x))));
    }
    return new Polyline(between);
  }

  /** At a vertical step, the level to its left. */
  private double levelBefore(double x) {
    int index =
        Collections.binarySearch(
            points, new Point(x, 0), (point, key) -> point.x() < key.x() ? -1 : 1);
    int next = -index - 1;
    return next < points.size() && points.get(next).x() == x ? points.get(next).y() : levelAt(x);
  }

  /** The points in the order of a walk toward one side. */
  public List<Point> toward(Side side) {
    List<Point> walk = new ArrayList<>(points);
    if (side == Side.LEFT) {
      Collections.reverse(walk);
    }
    return walk;
  }

  /** The rest of that walk, from one of the line's points on. */
  public List<Point> beyond(Point start, Side side) {
    List<Point> walk = toward(side);
    return walk.subList(walk.indexOf(start), walk.size());
  }

  /** Its points as far as it lies over another line, and continued to that line's ends. */
  public List<Point> across(Polyline other) {
    double left = other.first().x();
    double right = other.last().x();
    List<Point> line = new ArrayList<>(List.of(new Point(left, levelAt(left))));
    points.stream().filter(point -> left < point.x() && point.x() < right).forEach(line::add);
    line.add(new Point(right, levelAt(right)));
    return line;
  }
}
