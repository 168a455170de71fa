package org.scarp.ground;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The water line, and the heads that hold deeper down. Where the line lies above the ground, the
 * water also loads the surface; a head never does. There is no suction.
 */
public record Water(Polyline line, double unitWeight, List<Head> heads) {
  /** The piezometric levels that hold just above and just below a line in the ground. */
  public record Head(Polyline along, Polyline above, Polyline below) {}

  /** The push of the pore water on a vertical plane, and its moment about the plane's foot. */
  public record Thrust(double force, double moment) {}

  public Water {
    heads = List.copyOf(heads);
    if (!(unitWeight > 0 && Double.isFinite(unitWeight))) {
      throw new GeometryException("the unit weight of water must be above 0");
    }
  }

  /** Hydrostatic throughout. */
  public Water(Polyline line, double unitWeight) {
    this(line, unitWeight, List.of());
  }

  /** The pressure of free water, as on the ground. */
  double hydrostaticAt(double x, double y) {
    return unitWeight * Math.max(0, line.levelAt(x) - y);
  }

  double porePressureAt(double x, double y, Polyline ground) {
    return heads.isEmpty()
        ? hydrostaticAt(x, y)
        : unitWeight * Math.max(0, headAt(x, y, ground) - y);
  }

  /**
   * The water line's head holds at that line, or on the ground under it. From there down the head
   * is linear from each stated one to the next, and constant under the last.
   */
  private double headAt(double x, double y, Polyline ground) {
    double upperHead = line.levelAt(x);
    double top = Math.min(upperHead, ground.levelAt(x));
    if (y >= top) {
      return upperHead;
    }
    double upper = top;
    double lower = Double.NEGATIVE_INFINITY;
    double lowerHead = Double.NaN;
    for (Head head : heads) {
      double level = head.along.levelAt(x);
      if (level < top && level > y && level <= upper) {
        upper = level;
        upperHead = head.below.levelAt(x);
      } else if (level <= y && level > lower) {
        lower = level;
        lowerHead = head.above.levelAt(x);
      }
    }
    return Double.isNaN(lowerHead)
        ? upperHead
        : upperHead + (lowerHead - upperHead) * (upper - y) / (upper - lower);
  }

  /** On the plane from this point up to the ground. */
  public Thrust thrustAbove(Point foot, Polyline ground) {
    double x = foot.x();
    double top = Math.max(foot.y(), Math.min(line.levelAt(x), ground.levelAt(x)));
    double[] levels =
        DoubleStream.concat(
                DoubleStream.of(foot.y(), top),
                heads.stream()
                    .mapToDouble(head -> head.along.levelAt(x))
                    .filter(y -> y > foot.y() && y < top))
            .sorted()
            .toArray();
    double force = 0;
    double moment = 0;
    for (int i = 1; i < levels.length; i++) {
      // Read inside the stretch, because the head may jump at either end.
      double quarter = (levels[i] - levels[i - 1]) / 4;
      double near = headAt(x, levels[i - 1] + quarter, ground) - levels[i - 1] - quarter;
      double far = headAt(x, levels[i] - quarter, ground) - levels[i] + quarter;
      double low = near + (near - far) / 2;
      double high = far + (far - near) / 2;
      double zero = levels[i - 1] + 4 * quarter * low / (low - high);
      if (low > 0 || high > 0) {
        double from = (low < 0 ? zero : levels[i - 1]) - foot.y();
        double to = (high < 0 ? zero : levels[i]) - foot.y();
        low = Math.max(0, low);
        high = Math.max(0, high);
        force += (to - from) * (low + high) / 2;
        moment += (to - from) * (low * (2 * from + to) + high * (from + 2 * to)) / 6;
      }
    }
    return new Thrust(unitWeight * force, unitWeight * moment);
  }
}
