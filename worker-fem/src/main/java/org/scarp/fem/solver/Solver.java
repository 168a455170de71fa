package org.scarp.fem.solver;

import java.util.List;
import org.scarp.fem.load.CellValues;
import org.scarp.fem.load.Loads;
import org.scarp.fem.simd.Kernels;

/** Checks realizations of one slope. Immutable, so threads may share it. */
public sealed interface Solver permits BoundsSolver, ViscoplasticSolver {
  Loads loads();

  /** One answer for each realization; it depends neither on the others nor on the kernels. */
  List<Stability> check(List<CellValues> realizations, Query query, Kernels kernels);

  default List<Stability> check(List<CellValues> realizations, Query query) {
    return check(realizations, query, Kernels.FASTEST);
  }

  /** Shear strength reduction to the solver's tolerance, with the mechanism. */
  default Stability factorOfSafety(CellValues soil) {
    double always = Double.POSITIVE_INFINITY;
    // Not the plain kernels, idle lanes or no: once the compiler has seen both kinds at a call
    // site,
    // every later check in the process takes half as long again.
    return check(List.of(soil), new Query(List.of(), always, always, 0, false)).get(0);
  }
}
