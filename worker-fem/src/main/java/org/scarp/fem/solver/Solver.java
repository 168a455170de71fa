package org.scarp.fem.solver;

import java.util.List;
import org.scarp.fem.load.Loads;
import org.scarp.fem.mesh.Subdivision;
import org.scarp.fem.simd.Kernels;
import org.scarp.ground.DefiniteSlope;

/** Checks realizations of one slope. Immutable, so threads may share it. */
public sealed interface Solver permits BoundsSolver, DeepSolver, ViscoplasticSolver {
  /** Those of the slope at mean values. */
  Loads loads();

  /** The slope that it is tuned for. Others of that shape may differ in soil, water and loads. */
  DefiniteSlope mean();

  /** An answer depends neither on the other realizations nor on the kernels. */
  void check(Check.Queue queue, StoppingRule rule, Kernels kernels);

  default List<Stability> check(List<DefiniteSlope> slopes, StoppingRule rule, Kernels kernels) {
    return Check.all(slopes, queue -> check(queue, rule, kernels));
  }

  /** Shear strength reduction to the solver's tolerance, with the mechanism. */
  default Stability factorOfSafety(DefiniteSlope slope) {
    // One lane is all it needs, and the plain kernels are compiled far sooner.
    return check(List.of(slope), StoppingRule.AT_TOLERANCE, Kernels.PLAIN).get(0);
  }

  /**
   * The same solver for a finer mesh.
   *
   * @param loads with {@code mean}, those on that mesh
   */
  default Solver on(Subdivision finer, Loads loads, DefiniteSlope mean) {
    throw new UnsupportedOperationException("only the bounds solver refines its mesh");
  }
}
