package org.scarp.lem.method;

/** A method, and what becomes of a surface on which it has no solution. */
public record Procedure(Method method, Unsolved unsolved, SteepExit steepExit) {
  public enum Unsolved {
    /** It gets the factor of a {@link SimplerMethod}. */
    SIMPLER_METHOD,
    /** It is left out, though it may be the critical one. Only to replay studies that did so. */
    DROPPED
  }

  /** What becomes of a base that rises so steeply that its strength would be false. */
  public enum SteepExit {
    /** The method then has no solution. */
    M_ALPHA,
    /** See {@link CappedExit}. */
    CAPPED
  }

  public Procedure {
    if (method == Method.UPLIFT_VAN && steepExit != SteepExit.CAPPED) {
      throw new IllegalArgumentException("the Uplift-Van method always caps a steep exit");
    }
  }

  public static Procedure of(Method method) {
    return new Procedure(
        method,
        Unsolved.SIMPLER_METHOD,
        method == Method.UPLIFT_VAN ? SteepExit.CAPPED : SteepExit.M_ALPHA);
  }
}
