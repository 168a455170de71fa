package org.scarp.fem.solver;

import java.util.function.IntToDoubleFunction;
import org.scarp.fem.load.Loads;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.StrengthEnvelope;

/**
 * What the bounds solver needs besides a realization, to give each cell a straight strength.
 *
 * @param touched by cell, the effective normal stress at which a curved law is touched
 * @param bracing by cell, cohesion that is added to stop shallow slips; empty for none
 */
record Amendments(double[] touched, double[] bracing) {
  /** With the shear at this stress. */
  StrengthEnvelope strength(Loads loads, DefiniteSlope slope, IntToDoubleFunction stress) {
    StrengthEnvelope envelope = loads.strength(slope, stress, cell -> touched[cell]);
    for (int cell = 0; cell < bracing.length; cell++) {
      envelope.shear()[cell] += bracing[cell];
    }
    return envelope;
  }

  Amendments bracedBy(double[] cohesion) {
    return new Amendments(touched, cohesion);
  }
}
