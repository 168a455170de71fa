package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.scarp.ground.GeometryException;
import org.scarp.ground.Point;
import org.scarp.ground.Region;
import org.scarp.ground.Regions;
import org.scarp.ground.Section;

/** Checks that a mesh made elsewhere is a mesh of the section. */
public final class MeshFit {
  private MeshFit() {}

  /**
   * Requires the mesh to cover the section once, to within the section's tolerance.
   *
   * @throws GeometryException if a free edge of the mesh is off the section's outline, or the areas
   *     differ
   */
  public static void requireFills(Mesh mesh, Section section) {
    Region whole = Regions.of(Section.of(section.ground(), section.base())).get(0);
    List<LineSegment> outline = new ArrayList<>();
    for (int i = 0; i < whole.outline().size(); i++) {
      Point from = whole.outline().get(i);
      Point to = whole.outline().get((i + 1) % whole.outline().size());
      outline.add(new LineSegment(from.x(), from.y(), to.x(), to.y()));
    }
    double area = 0;
    for (Mesh.Edge edge : mesh.boundary()) {
      Point from = mesh.point(edge.from());
      Point to = mesh.point(edge.to());
      for (Point point : List.of(from, mesh.point(edge.middle()), to)) {
        Coordinate place = new Coordinate(point.x(), point.y());
        if (outline.stream().noneMatch(line -> line.distance(place) <= section.tolerance())) {
          throw new GeometryException(
              "the mesh has a free edge from "
                  + from
                  + " to "
                  + to
                  + " that is not on the ground, the base or a side; the mesh has another outline,"
                  + " a hole, or duplicate nodes that were not merged");
        }
      }
      area += (from.x() - to.x()) * ((from.y() + to.y()) / 2 - section.base());
    }
    double perimeter = outline.stream().mapToDouble(LineSegment::getLength).sum();
    if (Math.abs(area - whole.area()) > section.tolerance() * perimeter) {
      throw new GeometryException(
          "the elements have an area of "
              + Point.format(area)
              + ", but the section from "
              + section.ground().first()
              + " to "
              + section.ground().last()
              + " has "
              + Point.format(whole.area())
              + "; elements overlap or are missing");
    }
  }
}
