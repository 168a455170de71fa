package org.scarp.ground;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * One slope with nothing left to chance, as a worker solves it: its shape, water and loads, and the
 * soil in each of that worker's cells.
 *
 * @param modelFactor divides every strength, and so the factor of safety
 */
public record DefiniteSlope(Section section, CellValues soil, Laws laws, double modelFactor) {
  public DefiniteSlope(Section section, CellValues soil, Laws laws) {
    this(section, soil, laws, 1);
  }

  public DefiniteSlope with(CellValues otherSoil) {
    return new DefiniteSlope(section, otherSoil, laws, modelFactor);
  }

  public DefiniteSlope under(Section otherLoads) {
    return new DefiniteSlope(otherLoads, soil, laws, modelFactor);
  }

  /** Without any allowance for dilation, for a solver that models the dilation itself. */
  public DefiniteSlope associated() {
    return new DefiniteSlope(section, soil, new Laws(Flow.ASSOCIATED, laws.bySoil()), modelFactor);
  }

  /**
   * Whether both bear the same forces. All but the strengths is compared, so nothing new is missed.
   */
  public boolean isLoadedLike(DefiniteSlope other) {
    return section.equals(other.section)
        && Arrays.stream(Property.values())
            .allMatch(
                each -> each.isStrength() || Arrays.equals(soil.get(each), other.soil.get(each)));
  }

  /**
   * The strength of all cells at once, which is quick. Only where the laws are {@link Laws#arePlain
   * plain}.
   *
   * @param effectiveStress by cell, the normal stress at which the shear is wanted
   */
  public StrengthEnvelope plainStrength(IntToDoubleFunction effectiveStress, Trigonometry angles) {
    if (!laws.arePlain()) {
      throw new IllegalStateException("these strengths depend on more than the cell");
    }
    return MohrCoulomb.ofCells(soil, laws.flow(), effectiveStress, angles).dividedBy(modelFactor);
  }

  /**
   * The soil at a place in this cell, under any laws.
   *
   * @param weight of the soil above the place
   */
  public Specimen specimen(int cell, Place place, double weight) {
    return new Specimen(this, cell, place, weight);
  }
}
