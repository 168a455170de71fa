package org.scarp.fem.load;

import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.scarp.fem.linear.Equations;
import org.scarp.fem.mesh.Mesh;
import org.scarp.ground.Point;
import org.scarp.ground.Section;
import org.scarp.ground.Surcharge;
import org.scarp.ground.Water;

/** The nodal forces of surcharges and ponded water. */
final class SurfaceLoads {
  private SurfaceLoads() {}

  static double[] of(Equations equations, Section section) {
    Mesh mesh = equations.mesh();
    double[] force = new double[equations.length()];
    for (Mesh.Edge edge : mesh.boundary()) {
      Point from = mesh.point(edge.from());
      Point to = mesh.point(edge.to());
      double dx = to.x() - from.x();
      double dy = to.y() - from.y();
      int[] nodes = {edge.from(), edge.middle(), edge.to()};
      double[] cuts = cuts(section, from, to);
      for (int piece = 1; piece < cuts.length; piece++) {
        // Two Gauss points are exact: the pressure is linear between cuts.
        for (int sign = -1; sign <= 1; sign += 2) {
          double half = (cuts[piece] - cuts[piece - 1]) / 2;
          double s = cuts[piece - 1] + half * (1 + sign / Math.sqrt(3));
          double x = from.x() + s * dx;
          // On the base and the sides these forces meet supports, and have no effect.
          double water = section.pondPressureAt(x, from.y() + s * dy);
          double surcharge =
              section.loads().stream()
                  .filter(load -> load.covers(x))
                  .mapToDouble(Surcharge::pressure)
                  .sum();
          double[] shape = {(1 - s) * (1 - 2 * s), 4 * s * (1 - s), s * (2 * s - 1)};
          for (int k = 0; k < 3; k++) {
            force[equations.ofNode()[2 * nodes[k]]] -= half * shape[k] * water * dy;
            force[equations.ofNode()[2 * nodes[k] + 1]] +=
                half * shape[k] * (water + surcharge) * dx;
          }
        }
      }
    }
    force[equations.count()] = 0;
    return force;
  }

  /**
   * The places along an edge, from 0 to 1, where a load ends or the water line bends or crosses.
   */
  private static double[] cuts(Section section, Point from, Point to) {
    Water water = section.water();
    DoubleStream bends =
        water == null ? DoubleStream.empty() : water.line().points().stream().mapToDouble(Point::x);
    DoubleStream ends =
        section.loads().stream().flatMapToDouble(load -> DoubleStream.of(load.from(), load.to()));
    TreeSet<Double> cuts = new TreeSet<>(List.of(0.0, 1.0));
    DoubleStream.concat(bends, ends)
        .map(x -> (x - from.x()) / (to.x() - from.x()))
        .filter(s -> s > 0 && s < 1)
        .forEach(cuts::add);
    if (water != null) {
      DoubleUnaryOperator depth =
          s ->
              water.line().levelAt(from.x() + s * (to.x() - from.x()))
                  - from.y()
                  - s * (to.y() - from.y());
      List<Double> pieces = List.copyOf(cuts);
      for (int i = 1; i < pieces.size(); i++) {
        double before = depth.applyAsDouble(pieces.get(i - 1));
        double after = depth.applyAsDouble(pieces.get(i));
        if (before * after < 0) {
          cuts.add(
              pieces.get(i - 1) + (pieces.get(i) - pieces.get(i - 1)) * before / (before - after));
        }
      }
    }
    return cuts.stream().mapToDouble(cut -> cut).toArray();
  }
}
