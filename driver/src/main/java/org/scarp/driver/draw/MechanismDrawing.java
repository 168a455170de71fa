package org.scarp.driver.draw;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.scarp.driver.model.SlopeSetup;
import org.scarp.fem.mesh.Mesh;
import org.scarp.fem.solver.Mechanism;
import org.scarp.ground.Point;

/** The mesh, and the mechanism at mean values. */
record MechanismDrawing(SlopeSetup setup) implements BodyDrawing {
  @Override
  public String caption() {
    return String.format(Locale.ROOT, "%,d elements", setup.mesh().elementCount());
  }

  @Override
  public List<List<Point>> outlines(int soil) {
    Mesh mesh = setup.mesh();
    return IntStream.range(0, mesh.elementCount())
        .filter(element -> mesh.soil()[element] == soil)
        .mapToObj(
            element ->
                IntStream.range(0, 4).mapToObj(k -> mesh.point(mesh.node(element, k))).toList())
        .toList();
  }

  /**
   * A cell belongs to the body if its corner node does. One arrow is drawn in each square of a
   * grid.
   */
  @Override
  public void draw(Svg svg, UnaryOperator<Point> pixel) {
    Mesh mesh = setup.mesh();
    Mechanism mechanism = setup.stability().mechanism();
    if (mechanism == null) {
      return;
    }
    boolean[] moving = mechanism.body().nodes();
    svg.path(
        IntStream.range(0, mesh.cellCount())
            .filter(cell -> moving[mesh.node(cell / 4, cell % 4)])
            .mapToObj(cell -> mesh.cellCorners(cell).stream().map(pixel).toList())
            .toList(),
        true,
        SectionDrawing.BODY);
    double longest =
        IntStream.range(0, mesh.nodeCount())
            .mapToDouble(node -> Math.hypot(mechanism.ux()[node], mechanism.uy()[node]))
            .max()
            .orElseThrow();
    Set<Point> taken = new HashSet<>();
    List<List<Point>> arrows = new ArrayList<>();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      Point at = pixel.apply(mesh.point(node));
      double dx = 26 * mechanism.ux()[node] / longest;
      double dy = -26 * mechanism.uy()[node] / longest;
      if (Math.hypot(dx, dy) > 3
          && taken.add(new Point(Math.floor(at.x() / 26), Math.floor(at.y() / 26)))) {
        arrows.addAll(Svg.arrow(at, dx, dy));
      }
    }
    svg.path(arrows, false, SectionDrawing.INK);
  }
}
