package org.scarp.fem.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.LineSegment;
import org.scarp.ground.Point;
import org.scarp.ground.Section;

/** Measurements of a mesh's elements. */
final class Shapes {
  private Shapes() {}

  static double area(Mesh mesh, int element) {
    Point a = corner(mesh, element, 0);
    Point b = corner(mesh, element, 1);
    Point c = corner(mesh, element, 2);
    Point d = corner(mesh, element, 3);
    return ((c.x() - a.x()) * (d.y() - b.y()) - (c.y() - a.y()) * (d.x() - b.x())) / 2;
  }

  static double[] soilAreas(Mesh mesh) {
    double[] areas = new double[Arrays.stream(mesh.soil()).max().orElseThrow() + 1];
    for (int element = 0; element < mesh.elementCount(); element++) {
      areas[mesh.soil()[element]] += area(mesh, element);
    }
    return areas;
  }

  /** Every element's inner angles in degrees, four an element; negative at a reflex corner. */
  static double[] angles(Mesh mesh) {
    double[] angles = new double[4 * mesh.elementCount()];
    for (int i = 0; i < angles.length; i++) {
      Point at = corner(mesh, i / 4, i);
      Point a = corner(mesh, i / 4, i + 1);
      Point b = corner(mesh, i / 4, i + 3);
      double cross = (a.x() - at.x()) * (b.y() - at.y()) - (a.y() - at.y()) * (b.x() - at.x());
      double dot = (a.x() - at.x()) * (b.x() - at.x()) + (a.y() - at.y()) * (b.y() - at.y());
      angles[i] = Math.toDegrees(Math.atan2(cross, dot));
    }
    return angles;
  }

  /** The longest side over the shortest. */
  static double aspect(Mesh mesh, int element) {
    DoubleSummaryStatistics sides =
        IntStream.range(0, 4)
            .mapToDouble(k -> corner(mesh, element, k).distanceTo(corner(mesh, element, k + 1)))
            .summaryStatistics();
    return sides.getMax() / sides.getMin();
  }

  /** The smallest angle between two boundaries that meet, in degrees. */
  static double sharpestCorner(Section section) {
    List<LineSegment> rays = new ArrayList<>();
    for (LineSegment line : new Skeleton(section, Frame.of(section)).lines()) {
      rays.add(line);
      rays.add(new LineSegment(line.p1, line.p0));
    }
    double least = Math.PI;
    for (LineSegment a : rays) {
      for (LineSegment b : rays) {
        if (a.p0.equals(b.p0) && !a.equals(b)) {
          least = Math.min(least, Angle.angleBetween(a.p1, a.p0, b.p1));
        }
      }
    }
    return Math.toDegrees(least);
  }

  static Point corner(Mesh mesh, int element, int k) {
    return mesh.point(mesh.node(element, k % 4));
  }

  /** No gaps or hanging nodes, and every node that is next to a support is exactly on it. */
  static void assertConforms(Mesh mesh, Section section) {
    MeshFit.requireFills(mesh, section);
    // Euler's formula for a disc: corners - sides + elements = 1, with one node a corner or side.
    int sides = (4 * mesh.elementCount() + mesh.boundary().size()) / 2;
    assertThat(mesh.nodeCount() - 2 * sides + mesh.elementCount()).isEqualTo(1);
    double[] supports = {section.ground().first().x(), section.ground().last().x(), section.base()};
    for (int support = 0; support < 3; support++) {
      for (double coordinate : support < 2 ? mesh.x() : mesh.y()) {
        if (Math.abs(coordinate - supports[support]) < 1e-3 * section.tolerance()) {
          assertThat(coordinate).isEqualTo(supports[support]);
        }
      }
    }
  }
}
