package org.scarp.ground;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A stretch of ground that falls one way, nowhere much less steeply than at its steepest. */
public record Flank(Point left, Point right) {
  /** Gentler ground is no flank. */
  private static final double LEAST_GRADIENT = 0.1;

  private static final double ALIKE = 0.7;

  /** Those of at least this height, steepest first. They do not overlap. */
  public static List<Flank> of(Polyline ground, double leastHeight) {
    List<Point> points = ground.points();
    double[] angles =
        IntStream.range(1, points.size())
            .mapToDouble(
                i ->
                    StrictMath.atan2(
                        points.get(i).y() - points.get(i - 1).y(),
                        points.get(i).x() - points.get(i - 1).x()))
            .toArray();
    BitSet taken = new BitSet();
    List<Flank> flanks = new ArrayList<>();
    for (int steepest :
        IntStream.range(0, angles.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(angles[i])))
            .toList()) {
      if (taken.get(steepest) || Math.abs(angles[steepest]) < LEAST_GRADIENT) {
        continue;
      }
      IntPredicate joins =
          i ->
              i >= 0 && i < angles.length && !taken.get(i) && angles[i] / angles[steepest] >= ALIKE;
      int first = steepest;
      int last = steepest;
      while (joins.test(first - 1)) {
        first--;
      }
      while (joins.test(last + 1)) {
        last++;
      }
      taken.set(first, last + 1);
      flanks.add(new Flank(points.get(first), points.get(last + 1)));
    }
    return flanks.stream().filter(flank -> flank.height() >= leastHeight).toList();
  }

  public double height() {
    return Math.abs(left.y() - right.y());
  }

  public Side falls() {
    return left.y() > right.y() ? Side.RIGHT : Side.LEFT;
  }

  /** Whether a slip of this flank alone could pass the point. */
  public boolean isNear(double x, double y) {
    return x > left.x() - height()
        && x < right.x() + height()
        && y > Math.min(left.y(), right.y()) - height() / 2;
  }
}
