package org.scarp.fem.solver;

import org.scarp.fem.load.CellValues;
import org.scarp.ground.Property;

/**
 * One realization as the bounds solver sees it.
 *
 * @param confined h = c + P·tan φ, per cell
 */
record Strengths(double[] confined, double[] tanFriction) {
  static Strengths of(BoundsSolver solver, CellValues soil) {
    double[] cohesion = soil.get(Property.COHESION);
    double[] tan = soil.tangents(Property.FRICTION_ANGLE);
    double[] tanDilation = soil.tangents(Property.DILATION_ANGLE);
    double[] confined = new double[cohesion.length];
    for (int cell = 0; cell < confined.length; cell++) {
      double reduction = solver.settings().flow().reduction(tan[cell], tanDilation[cell]);
      double strength = reduction * (cohesion[cell] + solver.confinement()[cell] * tan[cell]);
      confined[cell] = Math.max(solver.leastStrength()[cell], strength);
      tan[cell] *= reduction;
    }
    return new Strengths(confined, tan);
  }
}
