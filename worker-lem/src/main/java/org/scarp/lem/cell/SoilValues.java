package org.scarp.lem.cell;

import java.util.List;
import java.util.function.Function;
import org.scarp.ground.Property;

/**
 * One realization, or a derivative by it: a value for each cell. The arrays are shared, and must
 * not be changed.
 *
 * @param frictionAngle in degrees
 */
public record SoilValues(
    double[] cohesion, double[] frictionAngle, double[] unitWeight, double[] ru) {
  /** The properties that limit equilibrium depends on. */
  public static final List<Property> PROPERTIES =
      List.of(Property.COHESION, Property.FRICTION_ANGLE, Property.UNIT_WEIGHT, Property.RU);

  public SoilValues {
    int cells = cohesion.length;
    if (frictionAngle.length != cells || unitWeight.length != cells || ru.length != cells) {
      throw new IllegalArgumentException("every property needs a value for each cell");
    }
  }

  /** Asks only for {@link #PROPERTIES}. */
  public static SoilValues of(Function<Property, double[]> values) {
    return new SoilValues(
        values.apply(Property.COHESION),
        values.apply(Property.FRICTION_ANGLE),
        values.apply(Property.UNIT_WEIGHT),
        values.apply(Property.RU));
  }

  /** Zeros for a property that plays no part. */
  public double[] get(Property property) {
    return switch (property) {
      case COHESION -> cohesion;
      case FRICTION_ANGLE -> frictionAngle;
      case UNIT_WEIGHT -> unitWeight;
      case RU -> ru;
      case DILATION_ANGLE, YOUNGS_MODULUS, POISSON_RATIO -> new double[cohesion.length];
    };
  }

  public SoilValues with(Property property, double[] values) {
    return of(each -> each == property ? values : get(each));
  }

  /** tan φ in each cell. */
  public double[] friction() {
    double[] tangents = new double[frictionAngle.length];
    for (int cell = 0; cell < tangents.length; cell++) {
      boolean same = cell > 0 && frictionAngle[cell] == frictionAngle[cell - 1];
      tangents[cell] =
          same ? tangents[cell - 1] : StrictMath.tan(Math.toRadians(frictionAngle[cell]));
    }
    return tangents;
  }
}
