package org.scarp.fem.solver;

import org.scarp.fem.linear.Equations;
import org.scarp.fem.load.Loads;
import org.scarp.ground.CellValues;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Linearization;
import org.scarp.ground.Section;
import org.scarp.ground.StrengthEnvelope;

/**
 * The gradient of the factor of safety, from a converged mechanism. The mechanism is optimal, so to
 * first order it stays as it is while the soil changes.
 *
 * @param velocity in which the driving load does the solver's work
 * @param meanStress per cell, measured from the confining pressure; empty without friction
 * @param factor the reduction factor at which both were found
 * @param slope the derivative of the load multiplier by the reduction factor
 */
record Sensitivity(
    BoundsSolver solver,
    Loads loads,
    DefiniteSlope solved,
    double[] bracing,
    StrengthEnvelope strength,
    float[] velocity,
    float[] meanStress,
    double factor,
    double slope) {

  /** With less friction, the error in a cell's change of volume would swamp its opening. */
  private static final double LEAST_TAN = 0.1;

  Linearization linearization(double factorOfSafety) {
    return new Linearization(
        factorOfSafety, gradient(factorOfSafety), other -> change(other, factorOfSafety));
  }

  /** Other water and loads do other work, and change the strengths that follow the stress. */
  private double change(Section other, double factorOfSafety) {
    Loads others = loads.under(other);
    StrengthEnvelope changed = solver.strength(others, solved.under(other), bracing);
    double change = 0;
    for (int cell = 0; cell < changed.shear().length; cell++) {
      double turn = changed.tanFriction()[cell] - strength.tanFriction()[cell];
      double gain =
          changed.shear()[cell]
              - strength.shear()[cell]
              + (turn == 0 || !solver.frictional()
                  ? 0
                  : turn * (normalStress(cell) - solver.confinement()[cell]));
      change += gain == 0 ? 0 : gain * byCohesion(cell);
    }
    double[] before = loads.force(solved.soil(), solver.confinement());
    double[] after = others.force(solved.soil(), solver.confinement());
    for (int i = 0; i < after.length; i++) {
      change -= factorOfSafety * scale() * (after[i] - before[i]) * velocity[i];
    }
    return change;
  }

  private CellValues gradient(double factorOfSafety) {
    CellValues soil = solved.soil();
    CellValues gradient = soil.zeros();
    for (int cell = 0; cell < soil.count(); cell++) {
      double byCohesion = byCohesion(cell);
      strength
          .derivative()
          .addTo(
              gradient,
              cell,
              byCohesion,
              solver.frictional() ? byCohesion * normalStress(cell) : 0);
    }
    loads.addWorkGradient(soil, velocity, -factorOfSafety * scale(), gradient);
    return gradient;
  }

  /** What the factor of safety of this mechanism would lose without the bracing. */
  double owedToBracing() {
    double owed = 0;
    for (int cell = 0; cell < bracing.length; cell++) {
      owed +=
          bracing[cell] == 0
              ? 0
              : bracing[cell] * Math.max(byCohesion(cell), byCohesionAtTheApex(cell));
    }
    return owed;
  }

  /**
   * Where frictional soil opens more than it slips, as over an aquifer, its cohesion acts in
   * tension.
   */
  private double byCohesionAtTheApex(int cell) {
    double tan = strength.tanFriction()[cell];
    Equations equations = loads.equations();
    return tan < LEAST_TAN
        ? 0
        : scale()
            * equations.points().weight()[cell]
            * equations.strain(velocity, cell)[0]
            * factor
            / tan;
  }

  private double scale() {
    return 1 / (solver.work() * (1 - slope));
  }

  private double byCohesion(int cell) {
    Equations equations = loads.equations();
    double[] strain = equations.strain(velocity, cell);
    double slip =
        scale()
            * equations.points().weight()[cell]
            * Math.sqrt(strain[1] * strain[1] + strain[2] * strain[2]);
    return solver.frictional() ? slip * factor / norm(cell) : slip;
  }

  /** On the planes of slip, where it multiplies tan φ. */
  double normalStress(int cell) {
    double norm = norm(cell);
    return solver.confinement()[cell]
        - (strength.shear()[cell] * strength.tanFriction()[cell] + meanStress[cell] * factor)
            / (norm * norm);
  }

  private double norm(int cell) {
    double tan = strength.tanFriction()[cell];
    return Math.sqrt(factor * factor + tan * tan);
  }
}
