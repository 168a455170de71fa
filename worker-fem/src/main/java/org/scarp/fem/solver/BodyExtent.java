package org.scarp.fem.solver;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.fem.mesh.Mesh;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;

/**
 * How far a sliding body reaches.
 *
 * @param from with {@code to}, the abscissae of its ends
 * @param depth the greatest of its slip surface under the ground
 */
public record BodyExtent(double from, double to, double depth) {
  public static BodyExtent of(Mesh mesh, Polyline ground, Mechanism mechanism) {
    List<Point> moving =
        IntStream.range(0, mesh.nodeCount())
            .filter(node -> mechanism.body().nodes()[node])
            .mapToObj(mesh::point)
            .toList();
    List<Point> all =
        Stream.concat(moving.stream(), SlipLine.of(mesh, mechanism).stream()).toList();
    DoubleSummaryStatistics x = all.stream().mapToDouble(Point::x).summaryStatistics();
    return new BodyExtent(
        x.getMin(),
        x.getMax(),
        all.stream().mapToDouble(point -> ground.levelAt(point.x()) - point.y()).max().orElse(0));
  }
}
