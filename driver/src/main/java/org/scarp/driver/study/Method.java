package org.scarp.driver.study;

/** The values of {@code analysis.method}. */
public enum Method {
  SUBSET,
  GUIDED,
  MONTE_CARLO,
  SUBSET_RANKED,
  SUBSET_YIELD,
  GENERALIZED,
  SURROGATE,
  FOSM;

  /** Whether one run can go on until it is accurate. The others reach an accuracy by repeats. */
  boolean drawsUntilAccurate() {
    return this == GUIDED || this == MONTE_CARLO;
  }
}
