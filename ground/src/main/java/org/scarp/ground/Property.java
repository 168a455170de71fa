package org.scarp.ground;

import java.util.List;
import java.util.Locale;

/** The properties of a soil, with the range in which each has a meaning. Angles are in degrees. */
public enum Property {
  COHESION(0, Double.POSITIVE_INFINITY),
  FRICTION_ANGLE(0, 80),
  DILATION_ANGLE(0, 80),
  UNIT_WEIGHT(0, Double.POSITIVE_INFINITY),
  /** Pore pressure as a share of the weight of the soil above. */
  RU(0, 1),
  YOUNGS_MODULUS(Double.MIN_NORMAL, Double.POSITIVE_INFINITY),
  POISSON_RATIO(0, 0.499),
  /** Under the water line. */
  SATURATED_UNIT_WEIGHT(0, Double.POSITIVE_INFINITY),
  SHANSEP_RATIO(0, 10),
  /** Above 1, soil would gain strength as it is unloaded. */
  SHANSEP_EXPONENT(0, 1),
  SHANSEP_POP(0, Double.POSITIVE_INFINITY),
  SHANSEP_POP_AT_BOTTOM(0, Double.POSITIVE_INFINITY),
  SHANSEP_OCR(1, 1000),
  /** Multiplies the strengths of a table. */
  TABLE_FACTOR(0, 100),
  ABOVE_WATER_COHESION(COHESION),
  ABOVE_WATER_FRICTION_ANGLE(FRICTION_ANGLE),
  ABOVE_WATER_DILATION_ANGLE(DILATION_ANGLE),
  ABOVE_WATER_SHANSEP_RATIO(SHANSEP_RATIO),
  ABOVE_WATER_SHANSEP_EXPONENT(SHANSEP_EXPONENT),
  ABOVE_WATER_SHANSEP_POP(SHANSEP_POP),
  ABOVE_WATER_SHANSEP_POP_AT_BOTTOM(SHANSEP_POP_AT_BOTTOM),
  ABOVE_WATER_SHANSEP_OCR(SHANSEP_OCR),
  ABOVE_WATER_TABLE_FACTOR(TABLE_FACTOR);

  /** Those that every slope has values of. It has the others only if some soil needs them. */
  public static final List<Property> BASIC =
      List.of(
          COHESION, FRICTION_ANGLE, DILATION_ANGLE, UNIT_WEIGHT, RU, YOUNGS_MODULUS, POISSON_RATIO);

  /** Those that a soil's strength is about proportional to. */
  public static final List<Property> STRENGTHS =
      List.of(
          COHESION,
          FRICTION_ANGLE,
          SHANSEP_RATIO,
          TABLE_FACTOR,
          ABOVE_WATER_COHESION,
          ABOVE_WATER_FRICTION_ANGLE,
          ABOVE_WATER_SHANSEP_RATIO,
          ABOVE_WATER_TABLE_FACTOR);

  private final double min;
  private final double max;

  Property(double min, double max) {
    this.min = min;
    this.max = max;
  }

  Property(Property below) {
    this(below.min, below.max);
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  /** The nearest value in range. */
  public double clamp(double value) {
    return value < min ? min : value > max ? max : value;
  }

  /** The name in results. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Where a study states it, under its soil. */
  public String path() {
    return key().replace("above_water_", "above_water.").replace("shansep_", "shansep.");
  }

  /** Whether it is elastic, and so has no effect on collapse. */
  public boolean isStiffness() {
    return this == YOUNGS_MODULUS || this == POISSON_RATIO;
  }

  /** Whether it bears on the strength alone, and on no load. */
  public boolean isStrength() {
    return !isStiffness() && this != UNIT_WEIGHT && this != SATURATED_UNIT_WEIGHT && this != RU;
  }

  /** The same parameter of the law that a soil has above the water line. */
  Property aboveWater() {
    return switch (this) {
      case COHESION -> ABOVE_WATER_COHESION;
      case FRICTION_ANGLE -> ABOVE_WATER_FRICTION_ANGLE;
      case DILATION_ANGLE -> ABOVE_WATER_DILATION_ANGLE;
      case SHANSEP_RATIO -> ABOVE_WATER_SHANSEP_RATIO;
      case SHANSEP_EXPONENT -> ABOVE_WATER_SHANSEP_EXPONENT;
      case SHANSEP_POP -> ABOVE_WATER_SHANSEP_POP;
      case SHANSEP_POP_AT_BOTTOM -> ABOVE_WATER_SHANSEP_POP_AT_BOTTOM;
      case SHANSEP_OCR -> ABOVE_WATER_SHANSEP_OCR;
      case TABLE_FACTOR -> ABOVE_WATER_TABLE_FACTOR;
      default -> throw new IllegalStateException(key() + " is no parameter of a strength law");
    };
  }
}
