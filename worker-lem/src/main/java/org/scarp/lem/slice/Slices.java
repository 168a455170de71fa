package org.scarp.lem.slice;

import org.jspecify.annotations.Nullable;
import org.scarp.ground.Place;
import org.scarp.ground.Side;

/**
 * The vertical slices of one sliding body, from left to right. Each base lies in a single cell.
 *
 * @param side the way the body slides
 * @param cell that holds the base; it and the cells above it make up the slice's weight
 * @param beyond for a bar on a boundary the cell across it, which shears if it is the weaker, and
 *     elsewhere the same cell; empty for a surface without a bar
 * @param x of the middle of the base
 * @param sine of the base's inclination, positive where it falls in the direction of sliding
 * @param applied null in a section with neither water, loads nor stages
 * @param levers null unless the surface is {@link TwoArcs}
 * @param volume per unit length of slope
 * @param depth the body's greatest height
 */
public record Slices(
    SlipSurface surface,
    Side side,
    int[] cell,
    int[] beyond,
    double[] x,
    double[] y,
    double[] length,
    double[] sine,
    double[] cosine,
    @Nullable Applied applied,
    @Nullable Levers levers,
    double volume,
    double depth) {

  /**
   * The forces on each slice that no soil value changes.
   *
   * @param vertical downward, from surcharges and ponded water
   * @param horizontal from ponded water, in the direction of sliding
   * @param moment of both about the middle of the base, in the sense in which a slip circle turns
   * @param uplift normal to the base, from the pore water
   * @param places the middles of the bases; none unless the section is staged
   */
  public record Applied(
      double[] vertical, double[] horizontal, double[] moment, double[] uplift, Place[] places) {}

  public int count() {
    return cell.length;
  }

  /** Infinite for a surface that is no circle. */
  public double radius() {
    return surface instanceof Arc arc ? arc.radius() : Double.POSITIVE_INFINITY;
  }
}
