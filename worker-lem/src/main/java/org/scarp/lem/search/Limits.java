package org.scarp.lem.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.Point;
import org.scarp.ground.Side;
import org.scarp.lem.slice.Slices;
import org.scarp.lem.slice.SlipSurface;

/**
 * Which surfaces a search may try.
 *
 * @param side the way the body must slide; null for either
 * @param entry where the end that the body slides away from may lie
 * @param exit where the other end may lie
 * @param leastDepth thinner bodies are rejected
 * @param leastLength as are shorter surfaces, measured along them
 * @param forbidden lines that no surface may cross
 */
public record Limits(
    @Nullable Side side,
    Range entry,
    Range exit,
    double leastDepth,
    double leastLength,
    List<Barrier> forbidden) {
  public static final Limits NONE = new Limits(null, Range.ALL, Range.ALL, 0);

  /** Abscissae or levels, ends included. */
  public record Range(double from, double to) {
    public static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Range {
      if (!(from <= to)) {
        throw new IllegalArgumentException("a range must run from left to right");
      }
    }

    boolean contains(Point point, double tolerance) {
      return point.x() >= from - tolerance && point.x() <= to + tolerance;
    }
  }

  /** A straight line in the ground, such as a sheet pile. */
  public record Barrier(Point from, Point to) {
    boolean isCrossedBy(SlipSurface surface) {
      Point left = from.x() <= to.x() ? from : to;
      Point right = from.x() <= to.x() ? to : from;
      DoublePredicate spanned = x -> surface.left().x() <= x && x <= surface.right().x();
      if (left.x() == right.x()) {
        double level = surface.levelAt(left.x());
        return spanned.test(left.x()) && (level - left.y()) * (level - right.y()) <= 0;
      }
      DoubleStream.Builder crossings = DoubleStream.builder();
      surface.crossings(left.x(), left.y(), right.x(), right.y(), crossings);
      return crossings.build().anyMatch(spanned);
    }
  }

  public Limits(@Nullable Side side, Range entry, Range exit, double leastDepth) {
    this(side, entry, exit, leastDepth, 0, List.of());
  }

  public Limits {
    forbidden = List.copyOf(forbidden);
    if (!(leastDepth >= 0)) {
      throw new IllegalArgumentException("the least depth must not be negative");
    }
  }

  static Limits toward(@Nullable Side side) {
    return new Limits(side, Range.ALL, Range.ALL, 0);
  }

  /** Whether the body is large enough, and its surface keeps clear of the forbidden lines. */
  boolean allow(Slices body) {
    return body.depth() >= leastDepth
        && (leastLength == 0 || Arrays.stream(body.length()).sum() >= leastLength)
        && (forbidden.isEmpty()
            || forbidden.stream().noneMatch(line -> line.isCrossedBy(body.surface())));
  }

  boolean allow(SlipSurface surface, Side toward, double tolerance) {
    return allow(surface.left(), surface.right(), toward, tolerance);
  }

  boolean allow(Point left, Point right, Side toward, double tolerance) {
    return (side == null || side == toward)
        && entry.contains(toward == Side.RIGHT ? left : right, tolerance)
        && exit.contains(toward == Side.RIGHT ? right : left, tolerance);
  }
}
