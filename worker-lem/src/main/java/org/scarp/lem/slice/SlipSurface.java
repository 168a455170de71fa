package org.scarp.lem.slice;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.Point;

/** The underside of a sliding body, between two points on the ground. */
public sealed interface SlipSurface permits Arc, Polygonal, TwoArcs {
  Point left();

  Point right();

  /** From left to right: the ends of a circle, or else a line that follows the surface. */
  default List<Point> corners() {
    return List.of(left(), right());
  }

  /** The level at an abscissa between the ends. */
  double levelAt(double x);

  double lowestLevel();

  /** The circle that it follows at this abscissa; null where it is straight. */
  @Nullable Arc arcAt(double x);

  /** The abscissae at which a slice must end, whatever the ground is. */
  double[] joints();

  /** Gives the abscissae at which it meets a straight piece that runs from left to right. */
  void crossings(double fromX, double fromY, double toX, double toY, DoubleConsumer found);
}
