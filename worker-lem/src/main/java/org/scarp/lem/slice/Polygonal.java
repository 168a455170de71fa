package org.scarp.lem.slice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.GeometryException;
import org.scarp.ground.Point;
import org.scarp.ground.Polyline;
import org.scarp.ground.Section;

/** A slip surface of straight pieces. One that follows a boundary shears the soil above it. */
public record Polygonal(Polyline line) implements SlipSurface {
  /**
   * The part of a line that lies in the ground; of several, the largest.
   *
   * @throws GeometryException if it has a vertical piece, or does not enter and leave the ground
   */
  public static Polygonal of(Section section, Polyline line) {
    List<Point> points = line.points();
    for (int i = 1; i < points.size(); i++) {
      if (points.get(i).x() == points.get(i - 1).x()) {
        throw new GeometryException(
            "the slip surface is vertical at " + points.get(i) + ", where no slice can stand");
      }
    }
    Outcrops ends =
        Outcrops.of(section, new Polygonal(line))
            .orElseThrow(
                () ->
                    new GeometryException(
                        "the slip surface from "
                            + line.first()
                            + " to "
                            + line.last()
                            + " must pass under the ground, and start and end on or above it"));
    List<Point> kept = new ArrayList<>(List.of(ends.left()));
    points.stream()
        .filter(point -> point.x() > ends.left().x() && point.x() < ends.right().x())
        .forEach(kept::add);
    kept.add(ends.right());
    return new Polygonal(new Polyline(kept));
  }

  @Override
  public Point left() {
    return line.first();
  }

  @Override
  public Point right() {
    return line.last();
  }

  @Override
  public List<Point> corners() {
    return line.points();
  }

  @Override
  public double levelAt(double x) {
    return line.levelAt(x);
  }

  @Override
  public double lowestLevel() {
    return line.lowest().y();
  }

  @Override
  public @Nullable Arc arcAt(double x) {
    return null;
  }

  @Override
  public double[] joints() {
    return line.points().stream().mapToDouble(Point::x).toArray();
  }

  @Override
  public void crossings(double fromX, double fromY, double toX, double toY, DoubleConsumer found) {
    double slope = (toY - fromY) / (toX - fromX);
    List<Point> points = line.points();
    for (int i = 1; i < points.size(); i++) {
      Point a = points.get(i - 1);
      Point b = points.get(i);
      double before = a.y() - fromY - slope * (a.x() - fromX);
      double after = b.y() - fromY - slope * (b.x() - fromX);
      double x = a.x() + (b.x() - a.x()) * before / (before - after);
      if (before * after <= 0 && x >= fromX && x <= toX) {
        found.accept(x);
      }
    }
  }
}
