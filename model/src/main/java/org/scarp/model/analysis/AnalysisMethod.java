package org.scarp.model.analysis;

/** The values of {@code analysis.method}. */
public enum AnalysisMethod {
  SUBSET,
  GUIDED,
  MONTE_CARLO,
  SUBSET_RANKED,
  SUBSET_YIELD,
  GENERALIZED,
  SURROGATE,
  FOSM,
  FORM;

  /** Whether one run can go on until it is accurate. The others reach an accuracy by repeats. */
  public boolean drawsUntilAccurate() {
    return this == GUIDED || this == MONTE_CARLO;
  }

  public boolean canBeRefined() {
    return drawsUntilAccurate() || this == SUBSET;
  }

  /** Whether its probability follows from a formula, and not from a count of failures. */
  public boolean isFirstOrder() {
    return this == FOSM || this == FORM;
  }
}
