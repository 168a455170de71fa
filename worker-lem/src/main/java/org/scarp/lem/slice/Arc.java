package org.scarp.lem.slice;

import java.util.function.DoubleConsumer;
import org.scarp.ground.GeometryException;
import org.scarp.ground.Point;
import org.scarp.ground.Section;

/** A part of the lower half of a circle. */
public record Arc(Point centre, double radius, Point left, Point right) implements SlipSurface {
  /**
   * The part of a circle that lies in the ground; of several, the largest.
   *
   * @throws GeometryException if the lower half of the circle does not enter and leave the ground
   */
  public static Arc of(Section section, Point centre, double radius) {
    Point left = new Point(centre.x() - radius, centre.y());
    Point right = new Point(centre.x() + radius, centre.y());
    return Outcrops.of(section, new Arc(centre, radius, left, right))
        .filter(ends -> radius > 0)
        .map(ends -> new Arc(centre, radius, ends.left(), ends.right()))
        .orElseThrow(
            () ->
                new GeometryException(
                    "the circle about "
                        + centre
                        + " of radius "
                        + Point.format(radius)
                        + " must cross the ground twice below its centre, within the section"));
  }

  @Override
  public double levelAt(double x) {
    double run = x - centre.x();
    return centre.y() - Math.sqrt(Math.max(0, (radius - run) * (radius + run)));
  }

  @Override
  public double lowestLevel() {
    boolean dips = left.x() < centre.x() && centre.x() < right.x();
    return dips ? centre.y() - radius : Math.min(left.y(), right.y());
  }

  @Override
  public Arc arcAt(double x) {
    return this;
  }

  @Override
  public double[] joints() {
    return new double[] {centre.x()};
  }

  @Override
  public void crossings(double fromX, double fromY, double toX, double toY, DoubleConsumer found) {
    double slope = (toY - fromY) / (toX - fromX);
    double offset = fromY - centre.y() + slope * (centre.x() - fromX);
    double secantSquared = 1 + slope * slope;
    double discriminant = radius * radius * secantSquared - offset * offset;
    for (int sign = -1; discriminant > 0 && sign <= 1; sign += 2) {
      double run = (sign * Math.sqrt(discriminant) - slope * offset) / secantSquared;
      double x = centre.x() + run;
      if (x >= fromX && x <= toX && offset + slope * run <= 0) {
        found.accept(x);
      }
    }
  }
}
