package org.scarp.fem.solver;

/**
 * How the bounds solver, whose flow is associated, treats a dilation angle below the friction
 * angle.
 */
public enum Flow {
  /** It is ignored, as in limit equilibrium. */
  ASSOCIATED,
  /**
   * c and tan φ are both multiplied by cos ψ cos φ / (1 − sin ψ sin φ) (Davis 1968), to be safe.
   */
  DAVIS;

  /** The factor on both strengths. */
  double reduction(double tanFriction, double tanDilation) {
    if (this == ASSOCIATED || tanDilation >= tanFriction) {
      return 1;
    }
    return 1
        / (Math.sqrt((1 + tanFriction * tanFriction) * (1 + tanDilation * tanDilation))
            - tanFriction * tanDilation);
  }
}
