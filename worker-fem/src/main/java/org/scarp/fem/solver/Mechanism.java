package org.scarp.fem.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.stream.IntStream;
import org.scarp.fem.linear.Equations;
import org.scarp.fem.mesh.Mesh;

/** How a slope fails. */
public record Mechanism(float[] ux, float[] uy, Kind kind, SlidingBody body) {
  public enum Kind {
    /** Velocities, with the fastest node at 1. */
    NORMALIZED_MECHANISM,
    /** In the study's unit of length. */
    DISPLACEMENT;

    /** Its name in results. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Mechanism normalized(Equations equations, float[] velocity) {
    double fastest = 0;
    for (int node = 0; node < equations.mesh().nodeCount(); node++) {
      double x = velocity[equations.ofNode()[2 * node]];
      double y = velocity[equations.ofNode()[2 * node + 1]];
      fastest = Math.max(fastest, x * x + y * y);
    }
    float[] ux = equations.nodal(velocity, 0, 1 / Math.sqrt(fastest));
    float[] uy = equations.nodal(velocity, 1, 1 / Math.sqrt(fastest));
    return new Mechanism(ux, uy, Kind.NORMALIZED_MECHANISM, SlidingBody.of(equations, ux, uy));
  }

  /**
   * The body comes from the plastic part, since settlement under gravity can be as large as the
   * slip.
   */
  static Mechanism displaced(Equations equations, float[] total, float[] elastic) {
    float[] plastic = new float[total.length];
    for (int i = 0; i < plastic.length; i++) {
      plastic[i] = total[i] - elastic[i];
    }
    SlidingBody body =
        SlidingBody.of(equations, equations.nodal(plastic, 0, 1), equations.nodal(plastic, 1, 1));
    return new Mechanism(
        equations.nodal(total, 0, 1), equations.nodal(total, 1, 1), Kind.DISPLACEMENT, body);
  }

  /** The fewest elements that hold this share of its slip. */
  public BitSet shearing(Mesh mesh, double share) {
    double[] slips =
        IntStream.range(0, mesh.elementCount())
            .mapToDouble(element -> slip(mesh, element))
            .toArray();
    double[] rising = Arrays.stream(slips).sorted().toArray();
    int least = 0;
    for (double spare = (1 - share) * Arrays.stream(rising).sum();
        least < rising.length - 1 && rising[least] < spare;
        least++) {
      spare -= rising[least];
    }
    BitSet elements = new BitSet();
    for (int element = 0; element < slips.length; element++) {
      elements.set(element, slips[element] >= rising[least]);
    }
    return elements;
  }

  /**
   * The largest shear strain times the area, which in a band is the jump across it times its
   * length. The strain is the element's mean, by the divergence theorem and Simpson's rule.
   */
  public double slip(Mesh mesh, int element) {
    double stretch = 0;
    double shear = 0;
    for (int k = 0; k < 4; k++) {
      int from = mesh.node(element, k);
      int middle = mesh.node(element, 4 + k);
      int to = mesh.node(element, (k + 1) % 4);
      double u = (ux[from] + 4.0 * ux[middle] + ux[to]) / 6;
      double v = (uy[from] + 4.0 * uy[middle] + uy[to]) / 6;
      double nx = mesh.y()[to] - mesh.y()[from];
      double ny = mesh.x()[from] - mesh.x()[to];
      stretch += u * nx - v * ny;
      shear += u * ny + v * nx;
    }
    return Math.hypot(stretch, shear);
  }
}
