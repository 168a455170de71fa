package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.scarp.ground.Point;
import org.tinfour.common.IConstraint;
import org.tinfour.common.LinearConstraint;
import org.tinfour.common.SimpleTriangle;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;

/** The constrained Delaunay triangles of a section's nodes, by Tinfour. */
final class Triangulation {
  /** Tinfour scales its thresholds by this; the shortest lines in a frame are about as long. */
  private static final double NOMINAL_SPACING = 1e-3;

  private Triangulation() {}

  /**
   * Anticlockwise triangles that fill the section.
   *
   * @param chains runs of indices into {@code nodes} that no triangle may cross
   */
  static Tiling of(List<Point> nodes, List<List<Integer>> chains, Skeleton skeleton) {
    List<Vertex> vertices = new ArrayList<>();
    Envelope box = new Envelope();
    for (Point node : nodes) {
      vertices.add(new Vertex(node.x(), node.y(), 0, vertices.size()));
      box.expandToInclude(node.x(), node.y());
    }
    // Without a box around them, the nodes along a sloping hull would make flat triangles.
    box.expandBy(box.getDiameter());
    IncrementalTin tin = new IncrementalTin(NOMINAL_SPACING);
    for (double x : new double[] {box.getMinX(), box.getMaxX()}) {
      for (double y : new double[] {box.getMinY(), box.getMaxY()}) {
        tin.add(new Vertex(x, y, 0, -1));
      }
    }
    tin.add(vertices, null);
    List<IConstraint> constraints = new ArrayList<>();
    for (List<Integer> chain : chains) {
      constraints.add(new LinearConstraint(chain.stream().map(vertices::get).toList()));
    }
    tin.addConstraints(constraints, false);

    List<Tiling.Tile> triangles = new ArrayList<>();
    for (SimpleTriangle triangle : tin.triangles()) {
      Vertex a = triangle.getVertexA();
      Vertex b = triangle.getVertexB();
      Vertex c = triangle.getVertexC();
      int[] corners = {a.getIndex(), b.getIndex(), c.getIndex()};
      int soil = skeleton.soilAt(new Coordinate((a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3));
      if (soil != Skeleton.OUTSIDE && Arrays.stream(corners).allMatch(index -> index >= 0)) {
        triangles.add(new Tiling.Tile(corners, soil));
      }
    }
    return new Tiling(nodes, triangles);
  }
}
