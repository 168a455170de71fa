package org.scarp.sampler;

/** An optional part of a {@link Response}, which some estimators need. */
public enum Capability {
  GRADIENT,
  YIELD_SUM,
  SCENARIOS
}
