package org.scarp.ground;

import java.util.List;

/**
 * A vertical pressure on the ground between two abscissae, per unit of horizontal length.
 *
 * @param consolidation by soil, the share of it that the grains bear under the water line; the pore
 *     water bears the rest. Empty for full consolidation
 */
public record Surcharge(double from, double to, double pressure, List<Double> consolidation) {
  public Surcharge(double from, double to, double pressure) {
    this(from, to, pressure, List.of());
  }

  public Surcharge {
    consolidation = List.copyOf(consolidation);
    if (!Double.isFinite(from + to + pressure) || pressure < 0) {
      throw new GeometryException("a load needs finite ends, and a pressure of at least 0");
    }
    if (!(from < to)) {
      throw new GeometryException(
          "the load from x = "
              + Point.format(from)
              + " to x = "
              + Point.format(to)
              + " has no width");
    }
  }

  public boolean covers(double x) {
    return from < x && x < to;
  }

  double excessIn(int soil) {
    return consolidation.isEmpty() ? 0 : pressure * (1 - consolidation.get(soil));
  }
}
