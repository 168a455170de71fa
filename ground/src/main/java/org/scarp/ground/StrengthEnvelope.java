package org.scarp.ground;

import java.util.Arrays;

/**
 * A straight line of shear strength against effective normal stress, in each cell.
 *
 * @param shear at the stress that was asked for; at zero stress it is the cohesion
 * @param tanFriction the line's slope
 */
public record StrengthEnvelope(double[] shear, double[] tanFriction, Derivative derivative) {
  /** The chain rule from the line to the soil values. */
  public interface Derivative {
    /** Adds to a gradient by the soil values, given the derivatives by one cell's c and tan φ. */
    void addTo(CellValues gradient, int cell, double byCohesion, double byTanFriction);
  }

  StrengthEnvelope dividedBy(double divisor) {
    return divisor == 1
        ? this
        : new StrengthEnvelope(
            Arrays.stream(shear).map(each -> each / divisor).toArray(),
            Arrays.stream(tanFriction).map(each -> each / divisor).toArray(),
            (gradient, cell, byCohesion, byTan) ->
                derivative.addTo(gradient, cell, byCohesion / divisor, byTan / divisor));
  }
}
