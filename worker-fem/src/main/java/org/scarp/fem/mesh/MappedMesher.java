package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scarp.ground.Face;
import org.scarp.ground.Point;
import org.scarp.ground.Section;

/**
 * The mapped mesh of Smith, Griffiths and Margetts (2014), for one soil under a level crest, a
 * straight face and a level toe: a block of tapering columns on a rectangular foundation.
 */
public final class MappedMesher {
  private MappedMesher() {}

  /** Whether the section has the shape that this mesh needs; the toe may have no width. */
  public static boolean suits(Section section) {
    return section.soils().size() == 1 && Outline.of(section).isPresent();
  }

  /** About the element size that gives this many elements. */
  public static double elementSizeFor(Section section, int elements) {
    Outline outline = Outline.of(section).orElseThrow();
    return Math.sqrt(
        ((outline.crest + outline.run) * outline.height + section.width() * outline.depth)
            / elements);
  }

  /** The width is that at the level of the toe; columns narrow toward the crest. */
  public static Mesh mesh(Section section, double width, double height) {
    Outline outline = Outline.of(section).orElseThrow();
    Mesh.requireWithinLimit(Math.pow(elementSizeFor(section, 1), 2) / (width * height));
    int columns = divisions(outline.crest + outline.run, width);
    int rows = divisions(outline.height, height);
    int toeColumns = outline.depth == 0 ? 0 : divisions(outline.toe, width);
    int foundationRows = divisions(outline.depth, height);

    // Rows count down from the crest. Each holds the full width, though the upper ones do not use
    // it.
    int stride = columns + toeColumns + 1;
    List<Point> vertices = new ArrayList<>();
    for (int row = 0; row <= rows + foundationRows; row++) {
      double down = Math.min(1, (double) row / rows);
      double y =
          row <= rows
              ? between(outline.top, outline.top - outline.height, down)
              : between(
                  outline.top - outline.height,
                  section.base(),
                  (double) (row - rows) / foundationRows);
      double face = outline.back + outline.sign * (outline.crest + down * outline.run);
      for (int column = 0; column < stride; column++) {
        double x =
            column <= columns
                ? between(outline.back, face, (double) column / columns)
                : between(
                    face,
                    outline.back + outline.sign * section.width(),
                    (double) (column - columns) / toeColumns);
        vertices.add(new Point(x, y));
      }
    }
    List<int[]> quadrilaterals = new ArrayList<>();
    for (int row = 0; row < rows + foundationRows; row++) {
      for (int column = 0; column < (row < rows ? columns : stride - 1); column++) {
        int at = row * stride + column;
        quadrilaterals.add(new int[] {at + stride, at + stride + 1, at + 1, at});
      }
    }
    return Mesh.of(vertices, quadrilaterals, new int[quadrilaterals.size()]);
  }

  private static double between(double from, double to, double share) {
    return share == 1 ? to : from + share * (to - from);
  }

  /** The nudge makes a half round the same way in any units. */
  private static int divisions(double length, double elementSize) {
    return length == 0 ? 0 : (int) Math.max(1, Math.round(length / elementSize + 1e-6));
  }

  /** Widths are measured from the back of the crest, in the direction of {@code sign}. */
  private record Outline(
      double back,
      int sign,
      double top,
      double crest,
      double run,
      double toe,
      double height,
      double depth) {
    static Optional<Outline> of(Section section) {
      Face face = Face.highest(section.ground());
      List<Point> points = section.ground().toward(face.side());
      int sign = face.side().sign();
      double back = points.get(0).x();
      double crest = sign * (face.crest().x() - back);
      double run = sign * (face.toe().x() - face.crest().x());
      double toe = sign * (points.get(points.size() - 1).x() - face.toe().x());
      double depth = face.toe().y() - section.base();
      double slack = 1e-6 * section.thickness();
      Outline outline =
          new Outline(
              back,
              sign,
              face.crest().y(),
              crest,
              run,
              toe,
              face.height(),
              depth < slack ? 0 : depth);
      boolean fits =
          face.height() > 0
              && crest > slack
              && points.stream().allMatch(point -> outline.passes(point, slack));
      return fits ? Optional.of(outline) : Optional.empty();
    }

    private boolean passes(Point point, double slack) {
      double along = sign * (point.x() - back) - crest;
      double fall = top - point.y();
      boolean onFace =
          Math.abs(along * height - fall * run) <= slack * (height + run)
              && along >= 0
              && along <= run;
      return onFace
          || (along <= 0 && Math.abs(fall) <= slack)
          || (along >= run && Math.abs(fall - height) <= slack);
    }
  }
}
