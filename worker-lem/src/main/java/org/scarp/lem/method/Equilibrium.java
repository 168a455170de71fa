package org.scarp.lem.method;

import java.util.Arrays;
import org.scarp.ground.CellValues;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Property;
import org.scarp.lem.cell.Cells;
import org.scarp.lem.cell.SoilWeights;
import org.scarp.lem.slice.Slices;

/** Solves surface after surface for one realization. It holds work space, so serves one thread. */
public final class Equilibrium {
  /** A smaller driving force, as a share of the weight, may be no more than the slicing's error. */
  static final double LEAST_DRIVE = 1e-4;

  /** A curved law is touched anew at most this often. A table's tangents settle in two or three. */
  private static final int MOST_TOUCHES = 12;

  private final Cells cells;
  private final Procedure procedure;
  private final CellValues values;
  private final Bases bases;
  private final SoilWeights overburden;
  private final boolean curved;
  private Forces forces = new Forces(0);

  /** The cells must be those {@link Cells#under} the slope's own section. */
  public Equilibrium(Cells cells, Procedure procedure, DefiniteSlope slope) {
    if (slope.soil().count() != cells.count() || !slope.section().equals(cells.section())) {
      throw new IllegalArgumentException("these cells are not those of this slope");
    }
    this.cells = cells;
    this.procedure = procedure;
    values = slope.soil();
    overburden = new SoilWeights(cells, values);
    bases = new Bases(cells, slope, overburden);
    curved = slope.laws().areCurved();
  }

  /**
   * The surface's factor of safety, or the reason why it has none.
   *
   * @throws IllegalArgumentException if the method does not serve such a surface
   */
  public Factor factor(Slices slices) {
    if (!procedure.method().serves(slices.surface())) {
      throw new IllegalArgumentException(
          "a polyline needs Spencer's method, and Uplift-Van is for two arcs alone");
    }
    Factor factor = solveOrSimplify(slices, load(slices));
    for (int touch = 0;
        curved
            && touch < MOST_TOUCHES
            && factor.value() > 0
            && bases.touchAgain(slices, forces, factor.value());
        touch++) {
      factor = solveOrSimplify(slices, forces);
    }
    return factor;
  }

  private Factor solveOrSimplify(Slices slices, Forces loaded) {
    Factor own = solve(procedure, slices, loaded);
    return own.exists()
            || own.rejection() == Rejection.NOT_DRIVEN
            || procedure.unsolved() == Procedure.Unsolved.DROPPED
        ? own
        : new Factor(simpler(slices, loaded), own.rejection());
  }

  /** The derivative of a surface's factor by every value; per degree for friction. */
  public CellValues gradient(Slices slices) {
    // Solving leaves the forces with the tangents that hold on this surface.
    factor(slices);
    return new Gradient(procedure, slices, forces).byCell(cells, values, bases, overburden);
  }

  Forces load(Slices slices) {
    int count = slices.count();
    if (forces.vertical.length < count) {
      forces = new Forces(2 * count);
    }
    Slices.Applied applied = slices.applied();
    if (applied == null) {
      Arrays.fill(forces.thrust, 0, count, 0);
    } else {
      System.arraycopy(applied.horizontal(), 0, forces.thrust, 0, count);
    }
    double[] ru = values.get(Property.RU);
    double seismic = slices.side().sign() * cells.section().seismic();
    for (int i = 0; i < count; i++) {
      int cell = slices.cell()[i];
      double length = slices.length()[i];
      double width = length * slices.cosine()[i];
      double stress = overburden.stress(cell, slices.x()[i], slices.y()[i]);

      forces.vertical[i] = stress * width;
      forces.seismic[i] = seismic * stress * width;
      forces.uplift[i] = ru[cell] * stress * length;
      forces.moment[i] =
          seismic == 0
              ? 0
              : -seismic * width * overburden.moment(cell, slices.x()[i], slices.y()[i]);
      if (applied != null) {
        forces.vertical[i] += applied.vertical()[i];
        forces.moment[i] += applied.moment()[i];
        forces.uplift[i] += applied.uplift()[i];
      }
      if (curved) {
        forces.normal[i] = forces.effectiveWeight(slices, i) * slices.cosine()[i] / length;
      }
      bases.fill(slices, i, stress, forces);
    }
    return forces;
  }

  static double simpler(Slices slices, Forces forces) {
    return SimplerMethod.factor(
        slices, forces, Ordinary.factor(slices, forces, forces.driving(slices)));
  }

  static Factor solve(Procedure procedure, Slices slices, Forces forces) {
    Method method = procedure.method();
    double driving = forces.driving(slices);
    if (driving <= LEAST_DRIVE * Math.abs(forces.weight(slices))) {
      return Factor.rejected(Rejection.NOT_DRIVEN);
    }
    double ordinary = Ordinary.factor(slices, forces, driving);
    if (method == Method.ORDINARY || forces.isFrictionlessCircle(slices) || !(ordinary > 0)) {
      return Factor.of(ordinary);
    }
    if (procedure.steepExit() == Procedure.SteepExit.CAPPED) {
      return method == Method.SPENCER
          ? CappedExit.bySpencer(slices, forces, ordinary)
          : CappedExit.factor(slices, forces, driving, ordinary);
    }
    return method == Method.BISHOP
        ? Bishop.factor(slices, forces, driving, ordinary)
        : new Spencer(slices, forces, Rejection.LEAST_M_ALPHA).factor(ordinary);
  }
}
