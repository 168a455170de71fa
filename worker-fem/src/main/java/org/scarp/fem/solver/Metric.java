package org.scarp.fem.solver;

import java.util.Arrays;
import org.scarp.fem.linear.Equations;
import org.scarp.fem.linear.Stiffness;
import org.scarp.fem.mesh.Mesh;

/** The weights D and the step of the bounds solver. They change its speed, not its answer. */
final class Metric {
  /** Nearly incompressible, as undrained flow is. */
  private static final double MAX_BULK_RATIO = 1e4;

  private Metric() {}

  /**
   * @param tan of the friction angles, reduced by the likely factor of safety
   */
  static Stiffness of(double[] strength, double[] cohesion, double[] tan, Mesh mesh) {
    double[] deepest = new double[Arrays.stream(mesh.soil()).max().orElseThrow() + 1];
    for (int cell = 0; cell < tan.length; cell++) {
      deepest[mesh.soilOfCell(cell)] = Math.max(deepest[mesh.soilOfCell(cell)], strength[cell]);
    }
    double[] shear = new double[tan.length];
    double[] bulk = new double[tan.length];
    double strongest = Arrays.stream(deepest).max().orElseThrow();
    for (int cell = 0; cell < tan.length; cell++) {
      // Shallow frictional soil fails in small mechanisms, which need a softer cell to be found
      // soon.
      double deep = deepest[mesh.soilOfCell(cell)];
      double exponent = 1.5 - 0.75 * Math.min(1, 20 * Math.max(0, cohesion[cell]) / deep);
      double depth = tan[cell] > 0 ? StrictMath.pow(strength[cell] / deep, exponent) : 1;
      shear[cell] = Math.max(1e-7, strength[cell] / strongest * depth);
      // The best ratio is about that of shear to dilation in flow, squared.
      bulk[cell] = shear[cell] * Math.min(MAX_BULK_RATIO, 0.5 * (1 + 1 / (tan[cell] * tan[cell])));
    }
    return new Stiffness(bulk, shear);
  }

  /** The work at which the elastic response mobilizes a set share of the strength, on average. */
  static double work(
      Equations equations,
      double[] strength,
      Stiffness metric,
      DrivingLoad load,
      boolean frictional) {
    double capacity = 0;
    double energy = 0;
    for (int cell = 0; cell < strength.length; cell++) {
      double[] strain = equations.strain(load.response(), cell);
      double weight = equations.points().weight()[cell];
      capacity += weight * strength[cell] * strength[cell] / metric.shear()[cell];
      energy += weight * metric.shear()[cell] * (strain[1] * strain[1] + strain[2] * strain[2]);
    }
    return (frictional ? 0.055 : 0.1) * Math.sqrt(capacity / energy) * load.compliance();
  }

  /** The best work falls as a mesh gets finer than the one that it was tuned on. */
  static double shortening(Mesh mesh, boolean frictional) {
    return Math.min(
        1,
        StrictMath.pow(
            (frictional ? 1650.0 : 800.0) / mesh.elementCount(), frictional ? 0.35 : 0.45));
  }
}
