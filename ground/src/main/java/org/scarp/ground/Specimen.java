package org.scarp.ground;

/** The soil at one place of a slope: its values, its stresses, and the strength that they give. */
public final class Specimen {
  private final DefiniteSlope slope;
  private final int cell;
  private final Place place;
  private final double weight;
  private final double ru;
  private final Zone zone;
  private final StrengthLaw law;

  Specimen(DefiniteSlope slope, int cell, Place place, double weight) {
    this.slope = slope;
    this.cell = cell;
    this.place = place;
    this.weight = weight;
    ru = slope.soil().get(Property.RU)[cell];
    Laws.OfSoil laws = slope.laws().of(place.soil());
    zone = laws.zoneAt(place);
    law = laws.in(zone);
  }

  public StrengthLaw law() {
    return law;
  }

  /** Vertical, like the others. It stops at zero where the water lifts the ground. */
  public double effectiveStress() {
    return effective(place.load() - place.porePressure());
  }

  /** In the state that a pre-overburden pressure refers to. */
  double dailyStress() {
    return effective(place.past().daily());
  }

  /** The most in any state since that one, today's included. */
  double greatestStress() {
    return Math.max(effectiveStress(), effective(place.past().since()));
  }

  private double effective(double offset) {
    return Math.max(0, (1 - ru) * weight + offset);
  }

  double depthShare() {
    return place.past().depthShare();
  }

  Flow flow() {
    return slope.laws().flow();
  }

  double value(Property parameter) {
    return slope.soil().get(zone.of(parameter))[cell];
  }

  void add(CellValues gradient, Property parameter, double derivative) {
    gradient.get(zone.of(parameter))[cell] += derivative;
  }

  /** The tangent to its law at this effective normal stress. */
  public Tangent strength(double normalStress) {
    return law.at(this, normalStress).times(1 / slope.modelFactor());
  }

  /**
   * Adds to a gradient by this cell's values, given the derivatives by that tangent.
   *
   * @return the derivative by the weight of the soil above
   */
  public double pullBack(double normalStress, Tangent byTangent, CellValues gradient) {
    double byStress =
        law.pullBack(this, normalStress, byTangent.times(1 / slope.modelFactor()), gradient);
    gradient.get(Property.RU)[cell] -= byStress * weight;
    return byStress * (1 - ru);
  }
}
