package org.scarp.fem.linear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scarp.fem.mesh.Mesh;
import org.scarp.ground.Face;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Section;
import org.scarp.ground.Side;

/**
 * The held displacements: both on the base, and the horizontal one on the two sides.
 *
 * <p>Where only one side of a section is studied, a face that falls the other way is held
 * horizontally: at its surface, and throughout from halfway along it. A mechanism of the studied
 * side can still break out on the near half.
 */
public record Supports(boolean[] heldX, boolean[] heldY) {
  public static Supports of(Mesh mesh, Section section, @Nullable Side only) {
    int nodes = mesh.nodeCount();
    Supports supports = new Supports(new boolean[nodes], new boolean[nodes]);
    double slack = section.tolerance();
    boolean[] surface = new boolean[nodes];
    for (Mesh.Edge edge : mesh.boundary()) {
      int[] ends = {edge.from(), edge.middle(), edge.to()};
      boolean base =
          Arrays.stream(ends).allMatch(node -> mesh.y()[node] < section.base() + slack)
              && mesh.x()[edge.from()] < mesh.x()[edge.to()];
      boolean side =
          isSide(mesh, edge, section.ground().first(), slack)
              || isSide(mesh, edge, section.ground().last(), slack);
      for (int node : ends) {
        supports.heldX[node] |= base || side;
        supports.heldY[node] |= base;
        surface[node] |= !base && !side;
      }
    }
    if (only != null) {
      supports.restrainOtherSide(mesh, surface, section.ground(), Face.of(section.ground(), only));
    }
    return supports;
  }

  /** A vertical step at the end of the ground line is a free face, not a side. */
  private static boolean isSide(Mesh mesh, Mesh.Edge edge, Point end, double slack) {
    return IntStream.of(edge.from(), edge.to())
        .allMatch(
            node -> Math.abs(mesh.x()[node] - end.x()) < slack && mesh.y()[node] < end.y() + slack);
  }

  private void restrainOtherSide(Mesh mesh, boolean[] surface, Polyline ground, Face face) {
    Side back = face.side().opposite();
    restrain(mesh, surface, ground.beyond(face.crest(), back), back, -1, 0);
    // A ditch beyond the toe is part of the studied side; only a bank of like height is another
    // side.
    restrain(
        mesh, surface, ground.beyond(face.toe(), face.side()), face.side(), 1, face.height() / 2);
  }

  /** Holds the ground along a path that rises (1) or falls (-1) by more than a least height. */
  private void restrain(
      Mesh mesh,
      boolean[] surface,
      List<Point> path,
      Side direction,
      int rise,
      double leastHeight) {
    double start = rise * path.get(0).y();
    double height =
        path.stream().mapToDouble(point -> rise * point.y() - start).max().orElseThrow();
    if (height <= leastHeight) {
      return;
    }
    double edge = direction.sign() * reach(path, rise, start + 1e-3 * height);
    double halfway = direction.sign() * reach(path, rise, start + height / 2);
    for (int node = 0; node < heldX.length; node++) {
      double along = direction.sign() * mesh.x()[node];
      heldX[node] |= along >= halfway || (surface[node] && along >= edge);
    }
  }

  /** The x at which the path first passes a level. */
  private static double reach(List<Point> path, int rise, double level) {
    int i = 1;
    while (rise * path.get(i).y() < level) {
      i++;
    }
    Point from = path.get(i - 1);
    Point to = path.get(i);
    return from.x() + (to.x() - from.x()) * (rise * level - from.y()) / (to.y() - from.y());
  }
}
