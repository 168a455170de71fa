package org.scarp.ground;

/** A straight line of shear strength against effective normal stress, or derivatives by one. */
public record Tangent(double cohesion, double tanFriction) {
  public double shearAt(double normalStress) {
    return cohesion + normalStress * tanFriction;
  }

  Tangent times(double factor) {
    return new Tangent(factor * cohesion, factor * tanFriction);
  }
}
