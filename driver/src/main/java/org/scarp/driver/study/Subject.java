package org.scarp.driver.study;

import java.util.Map;
import org.scarp.fem.solver.BoundsSolver;
import org.scarp.fem.solver.ViscoplasticSolver;

/** What a study is about. */
public sealed interface Subject {
  /** A cross-section, checked by finite elements. */
  record FiniteElements(Site site, Meshing meshing, SolverChoice solver) implements Subject {}

  /** A user's own {@code LimitState}. */
  record Custom(String className, Map<String, String> parameters) implements Subject {}

  /** The solver, with its settings. */
  sealed interface SolverChoice {}

  record Bounds(BoundsSolver.Settings settings) implements SolverChoice {}

  record Viscoplastic(ViscoplasticSolver.Settings settings) implements SolverChoice {}
}
