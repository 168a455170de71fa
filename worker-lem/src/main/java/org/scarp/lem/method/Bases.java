package org.scarp.lem.method;

import org.jspecify.annotations.Nullable;
import org.scarp.ground.CellValues;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Specimen;
import org.scarp.ground.StrengthEnvelope;
import org.scarp.ground.Tangent;
import org.scarp.ground.Trigonometry;
import org.scarp.lem.cell.Cells;
import org.scarp.lem.cell.SoilWeights;
import org.scarp.lem.cell.Trapezoid;
import org.scarp.lem.slice.Slices;

/** The strength on the bases of slices, in one realization. */
final class Bases {
  private static final double INSIDE = 1e-4;

  private final Cells cells;
  private final DefiniteSlope slope;
  private final SoilWeights weights;

  /** Its shear is the cohesion. Null where the strength depends on more than the cell. */
  private final @Nullable StrengthEnvelope byCell;

  Bases(Cells cells, DefiniteSlope slope, SoilWeights weights) {
    this.cells = cells;
    this.slope = slope;
    this.weights = weights;
    byCell = slope.laws().arePlain() ? ofCells(slope) : null;
  }

  static StrengthEnvelope ofCells(DefiniteSlope slope) {
    return slope.plainStrength(cell -> 0, Trigonometry.EXACT);
  }

  /**
   * Fills in one base, at the normal stress that the forces hold.
   *
   * @param weight of the soil above it
   */
  void fill(Slices slices, int i, double weight, Forces forces) {
    int cell = slices.cell()[i];
    if (byCell != null && slices.beyond().length == 0) {
      forces.cohesion[i] = byCell.shear()[cell] * slices.length()[i];
      forces.friction[i] = byCell.tanFriction()[cell];
    } else {
      Tangent strength = strength(slices, i, sheared(slices, i, weight, forces), weight, forces);
      forces.cohesion[i] = strength.cohesion() * slices.length()[i];
      forces.friction[i] = strength.tanFriction();
    }
  }

  /** The base's own cell, unless it is a bar's that runs along a weaker one. */
  private int sheared(Slices slices, int i, double weight, Forces forces) {
    int own = slices.cell()[i];
    int other = slices.beyond().length == 0 ? own : slices.beyond()[i];
    if (other == own) {
      return own;
    }
    double normal = forces.effectiveWeight(slices, i) / slices.length()[i];
    return strength(slices, i, other, weight, forces).shearAt(normal)
            < strength(slices, i, own, weight, forces).shearAt(normal)
        ? other
        : own;
  }

  private Tangent strength(Slices slices, int i, int cell, double weight, Forces forces) {
    return byCell != null
        ? new Tangent(byCell.shear()[cell], byCell.tanFriction()[cell])
        : specimen(slices, i, cell, weight).strength(forces.normal[i]);
  }

  /**
   * Touches each law at the normal stress that this factor gives. Says whether any tangent moved.
   */
  boolean touchAgain(Slices slices, Forces forces, double factor) {
    boolean moved = false;
    for (int i = 0; i < slices.count(); i++) {
      double before = forces.friction[i];
      forces.normal[i] = CappedExit.normalStress(slices, forces, i, factor);
      fill(slices, i, weights.stress(slices.cell()[i], slices.x()[i], slices.y()[i]), forces);
      moved |= forces.friction[i] != before;
    }
    return moved;
  }

  /** Adds to a gradient by the base's cell, and returns the derivative by the weight above it. */
  double pullBack(Slices slices, int i, Forces forces, Tangent byStrength, CellValues gradient) {
    double weight = weights.stress(slices.cell()[i], slices.x()[i], slices.y()[i]);
    int cell = sheared(slices, i, weight, forces);
    if (byCell != null) {
      byCell.derivative().addTo(gradient, cell, byStrength.cohesion(), byStrength.tanFriction());
      return 0;
    }
    return specimen(slices, i, cell, weight).pullBack(forces.normal[i], byStrength, gradient);
  }

  private Specimen specimen(Slices slices, int i, int cell, double weight) {
    Slices.Applied applied = slices.applied();
    if (applied == null || applied.places().length == 0) {
      throw new IllegalArgumentException("these strength laws need a staged section");
    }
    if (cell == slices.cell()[i]) {
      return slope.specimen(cell, applied.places()[i], weight);
    }
    // Just inside the other cell.
    Trapezoid other = cells.get(cell);
    double x = slices.x()[i];
    double edge = cell < slices.cell()[i] ? other.bottomAt(x) : other.topAt(x);
    double y = edge + INSIDE * ((other.topAt(x) + other.bottomAt(x)) / 2 - edge);
    return slope.specimen(
        cell, slope.section().placeAt(x, y, other.soil()), weights.stress(cell, x, y));
  }
}
