package org.scarp.ground;

/**
 * From angles in degrees to tangents. Each worker keeps its own rounding, so that stored studies
 * resume bit for bit. Both ways give the same on every machine.
 */
public enum Trigonometry {
  /**
   * Lambert's continued fraction: good to 1e-10 up to 80°, and far quicker for a field of angles.
   */
  QUICK,
  EXACT;

  public double[] tangents(double[] degrees) {
    double[] tangents = new double[degrees.length];
    for (int cell = 0; cell < tangents.length; cell++) {
      boolean same = cell > 0 && degrees[cell] == degrees[cell - 1];
      tangents[cell] = same ? tangents[cell - 1] : tangent(degrees[cell]);
    }
    return tangents;
  }

  double tangent(double degrees) {
    double x = Math.toRadians(degrees);
    if (this == EXACT) {
      return StrictMath.tan(x);
    }
    double s = x * x;
    return x
        * (2027025 + s * (-270270 + s * (6930 - 36 * s)))
        / (2027025 + s * (-945945 + s * (51975 + s * (s - 630))));
  }

  /** A derivative by a tangent, as one by its angle in degrees. */
  double byAngle(double byTangent, double tangent) {
    double secantSquared = 1 + tangent * tangent;
    return this == QUICK
        ? Math.toRadians(byTangent * secantSquared)
        : Math.toRadians(secantSquared) * byTangent;
  }
}
