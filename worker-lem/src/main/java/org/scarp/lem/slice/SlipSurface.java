package org.scarp.lem.slice;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.scarp.ground.Point;

/** The underside of a sliding body, between two points on the ground. */
public sealed interface SlipSurface permits Arc, Polygonal {
  Point left();

  Point right();

  /** The ends, and any bends between them, from left to right. */
  default List<Point> corners() {
    return List.of(left(), right());
  }

  /** The level at an abscissa between the ends. */
  double levelAt(double x);

  double lowestLevel();

  /** Gives the abscissae at which it meets a straight piece that runs from left to right. */
  void crossings(double fromX, double fromY, double toX, double toY, DoubleConsumer found);
}
