package org.scarp.ground;

import java.util.List;

/**
 * A strength that is read from a table over an effective stress: straight between its points, and
 * constant beyond the last.
 *
 * @param points of stress and strength, from a stress of 0 on
 */
public record StrengthTable(Over over, List<Point> points) implements StrengthLaw {
  /** The stress that the table is entered with. */
  public enum Over {
    /** Gives an undrained strength. */
    VERTICAL_STRESS,
    NORMAL_STRESS
  }

  public StrengthTable {
    points = List.copyOf(points);
    if (points.size() < 2 || points.get(0).x() != 0 || points.get(0).y() < 0) {
      throw new GeometryException(
          "a table needs two points or more, and starts at a stress of 0 with a strength of at least 0");
    }
    for (int i = 1; i < points.size(); i++) {
      if (!(points.get(i).x() > points.get(i - 1).x()
          && points.get(i).y() >= points.get(i - 1).y())) {
        throw new GeometryException(
            "the stress must rise and the strength must not fall, from "
                + points.get(i - 1)
                + " to "
                + points.get(i));
      }
    }
  }

  @Override
  public List<Property> parameters() {
    return List.of(Property.TABLE_FACTOR);
  }

  @Override
  public boolean isCurved() {
    return over == Over.NORMAL_STRESS;
  }

  @Override
  public Tangent at(Specimen specimen, double normalStress) {
    return unscaled(specimen, normalStress).times(specimen.value(Property.TABLE_FACTOR));
  }

  private Tangent unscaled(Specimen specimen, double normalStress) {
    double vertical = specimen.effectiveStress();
    return isCurved() ? piece(normalStress) : new Tangent(piece(vertical).shearAt(vertical), 0);
  }

  private Tangent piece(double stress) {
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      if (stress < to.x()) {
        double slope = (to.y() - from.y()) / (to.x() - from.x());
        return new Tangent(from.y() - slope * from.x(), slope);
      }
    }
    return new Tangent(points.get(points.size() - 1).y(), 0);
  }

  @Override
  public double pullBack(
      Specimen specimen, double normalStress, Tangent byTangent, CellValues gradient) {
    Tangent line = unscaled(specimen, normalStress);
    specimen.add(
        gradient,
        Property.TABLE_FACTOR,
        byTangent.cohesion() * line.cohesion() + byTangent.tanFriction() * line.tanFriction());
    double vertical = specimen.effectiveStress();
    return isCurved() || vertical == 0
        ? 0
        : byTangent.cohesion()
            * specimen.value(Property.TABLE_FACTOR)
            * piece(vertical).tanFriction();
  }
}
