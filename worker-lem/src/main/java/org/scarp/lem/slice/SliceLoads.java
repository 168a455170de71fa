package org.scarp.lem.slice;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.scarp.ground.Point;
import org.scarp.ground.Section;
import org.scarp.ground.Side;
import org.scarp.ground.Surcharge;
import org.scarp.ground.Water;

/**
 * Surcharges and ponded water, integrated exactly over the top of a slice. A deep pond's large
 * forces nearly cancel, which they would not under a rule of one point a slice.
 */
record SliceLoads(List<Piece> pieces, double tolerance) {
  /** A straight piece of ground, on which the water pressure is linear and the surcharge even. */
  record Piece(Point from, Point to, double waterFrom, double waterTo, double surcharge) {}

  static SliceLoads of(Section section) {
    List<Piece> pieces = new ArrayList<>();
    List<Point> ground = section.ground().points();
    for (int i = 1; i < ground.size(); i++) {
      Point from = ground.get(i - 1);
      Point to = ground.get(i);
      TreeSet<Double> shares = new TreeSet<>(List.of(1.0));
      breaks(section)
          .map(x -> (x - from.x()) / (to.x() - from.x()))
          .filter(share -> share > 0 && share < 1)
          .forEach(shares::add);
      Point start = from;
      for (double share : shares) {
        Point end = from.toward(to, share);
        addSplitAtTheShore(section, start, end, pieces);
        start = end;
      }
    }
    pieces.removeIf(piece -> piece.waterFrom + piece.waterTo == 0 && piece.surcharge == 0);
    return new SliceLoads(List.copyOf(pieces), section.tolerance() / 10);
  }

  /** Where a load ends or the water line bends. */
  static DoubleStream breaks(Section section) {
    Water water = section.water();
    return DoubleStream.concat(
        water == null ? DoubleStream.empty() : water.line().points().stream().mapToDouble(Point::x),
        section.loads().stream().flatMapToDouble(load -> DoubleStream.of(load.from(), load.to())));
  }

  private static void addSplitAtTheShore(Section section, Point from, Point to, List<Piece> all) {
    double middle = (from.x() + to.x()) / 2;
    double surcharge =
        section.loads().stream()
            .filter(load -> load.covers(middle))
            .mapToDouble(Surcharge::pressure)
            .sum();
    // Read inside the piece, because the water line may step at either end.
    double near = signedPressure(section, from.toward(to, 0.25));
    double far = signedPressure(section, from.toward(to, 0.75));
    double first = near + (near - far) / 2;
    double last = far + (far - near) / 2;
    if (first * last < 0) {
      Point shore = from.toward(to, first / (first - last));
      all.add(new Piece(from, shore, Math.max(0, first), 0, surcharge));
      all.add(new Piece(shore, to, 0, Math.max(0, last), surcharge));
    } else {
      all.add(new Piece(from, to, Math.max(0, first), Math.max(0, last), surcharge));
    }
  }

  private static double signedPressure(Section section, Point point) {
    Water water = section.water();
    return water == null ? 0 : water.unitWeight() * (water.line().levelAt(point.x()) - point.y());
  }

  private int firstReaching(double x) {
    int low = 0;
    int high = pieces.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (pieces.get(middle).to.x() < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Adds the loads on the slice between two points of a slip surface. */
  void add(Point left, Point right, Point base, Side side, Slices.Applied applied, int slice) {
    for (int i = firstReaching(left.x() - tolerance);
        i < pieces.size() && pieces.get(i).from.x() <= right.x() + tolerance;
        i++) {
      Piece piece = pieces.get(i);
      double dx = piece.to.x() - piece.from.x();
      double dy = piece.to.y() - piece.from.y();
      double start = 0;
      double end = 1;
      if (dx > 0) {
        start = Math.max(0, (left.x() - piece.from.x()) / dx);
        end = Math.min(1, (right.x() - piece.from.x()) / dx);
      } else {
        // A cliff loads the slice behind it, from the slip surface up.
        double behind = piece.from.x() + Math.signum(dy) * tolerance;
        if (dy == 0 || behind < left.x() || behind >= right.x()) {
          continue;
        } else if (dy > 0) {
          start = Math.max(0, (left.y() - piece.from.y()) / dy);
        } else {
          end = Math.min(1, (right.y() - piece.from.y()) / dy);
        }
      }
      double half = (end - start) / 2;
      for (int gauss = -1; half > 0 && gauss <= 1; gauss += 2) {
        double share = start + half * (1 + gauss / Math.sqrt(3));
        double water = piece.waterFrom + share * (piece.waterTo - piece.waterFrom);
        double down = half * (water + piece.surcharge) * dx;
        double rightward = half * water * dy;
        applied.vertical()[slice] += down;
        applied.horizontal()[slice] += side.sign() * rightward;
        applied.moment()[slice] -=
            side.sign()
                * (down * (piece.from.x() + share * dx - base.x())
                    + rightward * (piece.from.y() + share * dy - base.y()));
      }
    }
  }
}
