package org.scarp.ground;

import java.util.List;

/** Turns soil values and stress into the straight line that both workers' kernels take. */
public sealed interface StrengthLaw permits MohrCoulomb, Shansep, StrengthTable {
  /** As they are called in the {@link Zone#MAIN} zone. */
  List<Property> parameters();

  /**
   * The tangent to the law.
   *
   * @param normalStress effective, on the plane of slip
   */
  Tangent at(Specimen specimen, double normalStress);

  /**
   * Adds to a gradient by the parameters, given the derivatives by the tangent.
   *
   * @return the derivative by the effective weight above, today and before
   */
  double pullBack(Specimen specimen, double normalStress, Tangent byTangent, CellValues gradient);

  /** Whether its tangent changes with the normal stress, which only a solution gives. */
  default boolean isCurved() {
    return false;
  }
}
