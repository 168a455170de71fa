package org.scarp.ground;

/**
 * What no soil value changes at one point of a section. Stresses are those of its own vertical.
 *
 * @param dry whether it lies above the water line
 * @param load the pressure of free water and surcharges on the ground above it
 * @param porePressure with any excess under a surcharge, and without ru
 */
public record Place(int soil, boolean dry, double load, double porePressure, Past past) {
  /**
   * Its effective stress in earlier states, less the weight of the soil above it today. So heavier
   * soil in a realization was heavier then, too.
   *
   * @param daily in the state that a pre-overburden pressure refers to
   * @param since the most in the states after that one; negative infinity if there are none
   * @param depthShare how far down its layer it lay in the daily state, from 0 to 1
   */
  public record Past(double daily, double since, double depthShare) {}
}
