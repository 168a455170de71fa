package org.scarp.lem.method;

import java.util.function.DoubleSupplier;
import org.scarp.ground.CellValues;
import org.scarp.ground.Property;
import org.scarp.ground.Tangent;
import org.scarp.lem.cell.Cells;
import org.scarp.lem.cell.SoilWeights;
import org.scarp.lem.slice.Slices;

/**
 * The derivatives of one surface's factor of safety. Those by a slice's forces are finite
 * differences, which serve every method alike; the chain rule then shares them among the cells.
 */
final class Gradient {
  private static final double STEP = 1e-6;

  private final DoubleSupplier solve;
  private final Slices slices;
  private final Forces forces;
  private final double factor;
  private final double forceStep;

  Gradient(Procedure procedure, Slices slices, Forces forces) {
    // Spencer's θ need not exist on a frictionless circle, and F does not depend on it there.
    boolean exact = forces.isFrictionlessCircle(slices);
    Procedure used =
        exact && procedure.method() == Method.SPENCER
            ? new Procedure(Method.BISHOP, procedure.unsolved(), procedure.steepExit())
            : procedure;
    // One method throughout, since the factor jumps from one to the other.
    solve =
        Equilibrium.solve(used, slices, forces).exists()
            ? () -> Equilibrium.solve(used, slices, forces).value()
            : () -> Equilibrium.simpler(slices, forces);
    this.slices = slices;
    this.forces = forces;
    factor = solve.getAsDouble();
    forceStep = STEP * forces.weight(slices) / slices.count();
  }

  CellValues byCell(Cells cells, CellValues values, Bases bases, SoilWeights overburden) {
    CellValues gradient = values.zeros();
    double seismic = slices.side().sign() * cells.section().seismic();
    for (int i = 0; i < slices.count(); i++) {
      int base = slices.cell()[i];
      double x = slices.x()[i];
      double y = slices.y()[i];
      double length = slices.length()[i];
      double width = length * slices.cosine()[i];

      double byPressure = length * by(forces.uplift, i, forceStep);
      Tangent byStrength =
          new Tangent(length * by(forces.cohesion, i, forceStep), by(forces.friction, i, STEP));
      double throughStrength = bases.pullBack(slices, i, forces, byStrength, gradient);
      gradient.get(Property.RU)[base] += byPressure * overburden.stress(base, x, y);
      double byStress =
          width * by(forces.vertical, i, forceStep)
              + byPressure * values.get(Property.RU)[base]
              + throughStrength;
      double byMoment = 0;
      if (seismic != 0) {
        byStress += seismic * width * by(forces.seismic, i, forceStep);
        byMoment = -seismic * width * by(forces.moment, i, forceStep * slices.depth());
      }
      overburden.pullBack(base, x, y, new SoilWeights.Effect(byStress, byMoment), gradient);
    }
    return gradient;
  }

  /** Steps back where a step forward makes the surface inadmissible; 0 if both do. */
  private double by(double[] force, int slice, double step) {
    double original = force[slice];
    for (double signed : new double[] {step, -step}) {
      force[slice] = original + signed;
      double moved = solve.getAsDouble();
      force[slice] = original;
      if (!Double.isNaN(moved)) {
        return (moved - factor) / signed;
      }
    }
    return 0;
  }
}
