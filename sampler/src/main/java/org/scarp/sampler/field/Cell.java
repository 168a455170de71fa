package org.scarp.sampler.field;

import org.scarp.sampler.math.Vectors;

/** A convex quadrilateral over which a field is averaged; four corners in order. */
public record Cell(double[] x, double[] y) {
  /** The cell in the axes of the bedding and in units of θ, measured from a point. */
  Cell scaled(Correlation correlation, double originX, double originY) {
    double[] along = new double[4];
    double[] across = new double[4];
    for (int k = 0; k < 4; k++) {
      along[k] = correlation.along(x[k] - originX, y[k] - originY);
      across[k] = correlation.across(x[k] - originX, y[k] - originY);
    }
    return new Cell(along, across);
  }

  /** The mean of the two sides that run from corner k, 0 or 1, toward the next corner. */
  double[] side(int k) {
    return new double[] {
      (x[k + 1] - x[k] + x[k + 2] - x[(k + 3) % 4]) / 2,
      (y[k + 1] - y[k] + y[k + 2] - y[(k + 3) % 4]) / 2
    };
  }

  double sideLength(int k) {
    return Math.sqrt(Vectors.dot(side(k), side(k)));
  }

  /** The longer side, in units of θ. */
  public double sizeIn(Correlation correlation) {
    Cell scaled = scaled(correlation, x[0], y[0]);
    return Math.max(scaled.sideLength(0), scaled.sideLength(1));
  }

  public double centreX() {
    return bilinear(x, 0.5, 0.5);
  }

  public double centreY() {
    return bilinear(y, 0.5, 0.5);
  }

  /** The area that maps to a unit area at (s, t) of the unit square. */
  double jacobian(double s, double t) {
    double xs = bilinear(x, 1, t) - bilinear(x, 0, t);
    double ys = bilinear(y, 1, t) - bilinear(y, 0, t);
    double xt = bilinear(x, s, 1) - bilinear(x, s, 0);
    double yt = bilinear(y, s, 1) - bilinear(y, s, 0);
    return Math.abs(xs * yt - xt * ys);
  }

  static double bilinear(double[] corners, double s, double t) {
    return (1 - t) * ((1 - s) * corners[0] + s * corners[1])
        + t * (s * corners[2] + (1 - s) * corners[3]);
  }
}
