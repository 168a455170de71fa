package org.scarp.sampler.math;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Failure to first order: the half of standard normal space that lies beyond a plane.
 *
 * @param normal of unit length, toward failure
 * @param distance from the origin; negative if that fails
 */
public record Plane(double[] normal, double distance) {
  /** How much of each of two normals makes up a third. */
  public record Blend(double own, double other) {}

  /**
   * How far a response lies above the target. A factor of safety is closer to linear on a log
   * scale.
   */
  public static double margin(double value, double target) {
    return target > 0 && value > 0 ? value * StrictMath.log(value / target) : value - target;
  }

  /** From a response and its gradient at a point; empty if those show no way to failure. */
  public static Optional<Plane> of(
      double[] point, double value, double @Nullable [] gradient, double target) {
    double slope = gradient == null ? 0 : Vectors.length(gradient);
    if (gradient == null || !(slope > 0) || !Double.isFinite(slope + value)) {
      return Optional.empty();
    }
    return Optional.of(
        new Plane(
            Vectors.times(-1 / slope, gradient),
            (margin(value, target) - Vectors.dot(point, gradient)) / slope));
  }

  /** Its point that is nearest to the origin. */
  public double[] nearest() {
    return Vectors.times(distance, normal);
  }

  /** How far a point lies before it. */
  public double gapFrom(double[] point) {
    return distance - Vectors.dot(normal, point);
  }

  /** The plane that touches what lies beyond both, at the point of that nearest to the origin. */
  public Plane corner(Plane other) {
    Blend blend = blend(other);
    double[] sum = Vectors.combine(blend.own, normal, blend.other, other.normal);
    return new Plane(
        Vectors.unit(sum),
        (blend.own * distance + blend.other * other.distance) / Vectors.length(sum));
  }

  /** That of their {@link #corner}, but for its length. */
  public Blend blend(Plane other) {
    double cosine = Vectors.dot(normal, other.normal);
    double own = distance - cosine * other.distance;
    double others = other.distance - cosine * distance;
    if (Math.max(distance, other.distance) <= 0 || 1 - cosine * cosine < 1e-9) {
      return distance >= other.distance || cosine < 0 ? new Blend(1, 0) : new Blend(0, 1);
    }
    if (others <= 0 && distance > 0) {
      return new Blend(1, 0);
    }
    return own <= 0 ? new Blend(0, 1) : new Blend(own, others);
  }
}
