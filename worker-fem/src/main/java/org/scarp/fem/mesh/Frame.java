package org.scarp.fem.mesh;

import org.locationtech.jts.geom.Coordinate;
import org.scarp.ground.Point;
import org.scarp.ground.Section;

/**
 * The mesher's own coordinates: from the foot of the higher side, in units of the section's smaller
 * dimension, and rounded. Meshing is full of ties that the last bit decides, so a shifted, scaled
 * or mirrored section gets the same mesh only if the mesher sees the very same numbers.
 *
 * @param direction 1, or -1 for a mirror image
 */
record Frame(Point origin, int direction, double unit) {
  /** About a thousandth of the section's tolerance. */
  private static final double GRID = 0x1p-20;

  static Frame of(Section section) {
    Point first = section.ground().first();
    Point last = section.ground().last();
    boolean mirrored = last.y() > first.y();
    return new Frame(
        new Point((mirrored ? last : first).x(), section.base()),
        mirrored ? -1 : 1,
        Math.min(section.width(), section.thickness()));
  }

  double length(double length) {
    return Math.rint(length / unit / GRID) * GRID + 0.0; // the sum turns -0.0 into 0.0
  }

  Coordinate toLocal(Point point) {
    return new Coordinate(
        length(direction * (point.x() - origin.x())), length(point.y() - origin.y()));
  }

  Point toSection(Coordinate point) {
    return new Point(origin.x() + direction * unit * point.x, origin.y() + unit * point.y);
  }
}
