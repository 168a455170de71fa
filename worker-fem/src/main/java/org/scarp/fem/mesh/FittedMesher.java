package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.scarp.ground.Flank;
import org.scarp.ground.GeometryException;
import org.scarp.ground.Point;
import org.scarp.ground.Section;

/**
 * Meshes any section with quadrilaterals that follow its soil boundaries. A coarse mesh of twice
 * the element size is triangulated and paired into quadrilaterals; one subdivision then removes the
 * triangles left over, and puts at least two elements through every seam.
 */
public final class FittedMesher {
  /** Smoothing moves the nodes, so a second triangulation finds better pairs. */
  private static final int COARSE_ROUNDS = 2;

  private static final int SWEEPS = 4;

  private FittedMesher() {}

  /**
   * A mesh whose nodes on the base and the sides lie exactly on them.
   *
   * @param elementSize the side of an element under and near the slopes and loads
   * @param growth the most that elements grow further away, as a factor; 1 for a uniform mesh
   * @throws GeometryException if the section is impossible, or the elements would be too many
   */
  public static Mesh mesh(Section section, double elementSize, double growth) {
    return mesh(section, elementSize, growth, List.of());
  }

  /** The same, with smaller elements at any of these flanks that is only a few of them high. */
  public static Mesh mesh(Section section, double elementSize, double growth, List<Flank> flanks) {
    if (!(elementSize > 0 && Double.isFinite(elementSize))) {
      throw new IllegalArgumentException("the element size must be positive, not " + elementSize);
    }
    Frame frame = Frame.of(section);
    Grading grading = new Grading(section, frame, growth);
    Mesh.requireWithinLimit(grading.squares(elementSize / frame.unit()));
    Skeleton skeleton = new Skeleton(section, frame);
    // Rounded, like every other length in the frame.
    double size =
        (float) (Math.min(elementSize, section.width() + section.thickness()) / frame.unit());
    Spacing spacing = new Spacing(skeleton, grading, size);
    flanks.forEach(
        flank ->
            spacing.resolve(
                new LineSegment(frame.toLocal(flank.left()), frame.toLocal(flank.right()))));
    LineNodes lineNodes = new LineNodes(skeleton, spacing);

    List<Point> nodes = new ArrayList<>();
    lineNodes.nodes().forEach(node -> nodes.add(new Point(node.place().x, node.place().y)));
    InnerNodes.of(skeleton, spacing, lineNodes)
        .forEach(node -> nodes.add(new Point(node.x, node.y)));
    Tiling coarse = new Tiling(nodes, List.of());
    for (int round = 0; round < COARSE_ROUNDS; round++) {
      Tiling triangles = Triangulation.of(coarse.vertices(), lineNodes.chains(), skeleton);
      coarse = Smoothing.of(Pairing.of(triangles), SWEEPS);
    }
    Tiling fine = coarse.subdivided();
    Mesh.requireWithinLimit(fine.tiles().size());
    return inSection(Smoothing.of(fine, SWEEPS), coarse, lineNodes, frame).toMesh();
  }

  /**
   * The element size that gives roughly this many elements. Thin seams and short lines add to them.
   */
  public static double elementSizeFor(Section section, int elements, double growth) {
    if (elements < 1) {
      throw new IllegalArgumentException("a mesh needs at least one element, not " + elements);
    }
    Frame frame = Frame.of(section);
    Grading grading = new Grading(section, frame, growth);
    // The count falls as the size grows, though no faster than 1 / size^2: this never overshoots.
    double size = 1;
    for (int iteration = 0; iteration < 30; iteration++) {
      size *= Math.sqrt(grading.squares(size) / elements);
    }
    return size * frame.unit();
  }

  /** Leaves the frame. Vertices on boundaries are placed afresh, from the exact coarse nodes. */
  private static Tiling inSection(Tiling fine, Tiling coarse, LineNodes lineNodes, Frame frame) {
    List<Point> exactCoarse = new ArrayList<>(coarse.vertices());
    for (int node = 0; node < lineNodes.nodes().size(); node++) {
      exactCoarse.set(node, lineNodes.nodes().get(node).exact());
    }
    List<Point> vertices =
        new ArrayList<>(new Tiling(exactCoarse, coarse.tiles()).subdivided().vertices());
    boolean[] onBoundary = fine.onBoundary();
    for (int vertex = 0; vertex < onBoundary.length; vertex++) {
      if (!onBoundary[vertex]) {
        Point local = fine.vertices().get(vertex);
        vertices.set(vertex, frame.toSection(new Coordinate(local.x(), local.y())));
      }
    }
    return new Tiling(vertices, fine.tiles());
  }
}
