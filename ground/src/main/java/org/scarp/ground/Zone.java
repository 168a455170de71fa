package org.scarp.ground;

/** The part of a soil that a strength law holds in. Each has parameters of its own. */
public enum Zone {
  /** All of the soil that has no other law. */
  MAIN,
  ABOVE_WATER;

  /** The property that holds this parameter of a law here. */
  public Property of(Property parameter) {
    return this == MAIN ? parameter : parameter.aboveWater();
  }
}
