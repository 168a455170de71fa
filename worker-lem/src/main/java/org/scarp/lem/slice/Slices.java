package org.scarp.lem.slice;

import org.jspecify.annotations.Nullable;
import org.scarp.ground.Side;

/**
 * The vertical slices of one sliding body, from left to right. Each base lies in a single cell.
 *
 * @param side the way the body slides
 * @param cell that holds the base; it and the cells above it make up the slice's weight
 * @param x of the middle of the base
 * @param sine of the base's inclination, positive where it falls in the direction of sliding
 * @param applied null in a section with neither water nor loads
 * @param volume per unit length of slope
 * @param depth the body's greatest height
 */
public record Slices(
    SlipSurface surface,
    Side side,
    int[] cell,
    double[] x,
    double[] y,
    double[] length,
    double[] sine,
    double[] cosine,
    @Nullable Applied applied,
    double volume,
    double depth) {

  /**
   * The forces on each slice that no soil value changes.
   *
   * @param vertical downward, from surcharges and ponded water
   * @param horizontal from ponded water, in the direction of sliding
   * @param moment of both about the middle of the base, in the sense in which a slip circle turns
   * @param uplift normal to the base, from the piezometric line
   */
  public record Applied(double[] vertical, double[] horizontal, double[] moment, double[] uplift) {}

  public int count() {
    return cell.length;
  }

  /** Infinite for a surface of straight pieces. */
  public double radius() {
    return surface instanceof Arc arc ? arc.radius() : Double.POSITIVE_INFINITY;
  }
}
