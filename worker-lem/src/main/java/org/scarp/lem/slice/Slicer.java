package org.scarp.lem.slice;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.scarp.ground.Place;
import org.scarp.ground.Point;
import org.scarp.ground.Section;
import org.scarp.ground.Side;
import org.scarp.ground.Water;
import org.scarp.lem.cell.Cells;
import org.scarp.lem.cell.Trapezoid;

/**
 * Cuts sliding bodies into slices: wherever the surface leaves a cell or a load changes, and then
 * evenly along the surface. A factor of safety so varies smoothly as the surface moves.
 */
public final class Slicer {
  public static final int DEFAULT_SLICES = 30;

  /** A bar within this share of the tolerance lies on a boundary: about a millimetre in a dike. */
  private static final double ON_A_BOUNDARY = 0.03;

  private final Cells cells;
  private final int slices;
  private final double tolerance;
  private final SliceLoads loads;
  private final double[] breaks;

  /** Those at which the strength or the pore pressure may jump. */
  private final List<List<Point>> waterLines;

  /** A surface gets at least about this many slices. */
  public Slicer(Cells cells, int slices) {
    if (slices < 4 || slices > 10_000) {
      throw new IllegalArgumentException("slices must be from 4 to 10000");
    }
    this.cells = cells;
    this.slices = slices;
    tolerance = cells.section().tolerance();
    loads = SliceLoads.of(cells.section());
    breaks = SliceLoads.breaks(cells.section()).toArray();
    Section section = cells.section();
    Water water = section.water();
    waterLines =
        water == null || !section.isStaged()
            ? List.of()
            : Stream.concat(Stream.of(water.line()), water.heads().stream().map(Water.Head::along))
                .map(line -> line.across(section.ground()))
                .toList();
  }

  public Cells cells() {
    return cells;
  }

  /** One for a section of the same shape; this one, if its water and loads are the same too. */
  public Slicer under(Section section) {
    return section.equals(cells.section()) ? this : new Slicer(cells.under(section), slices);
  }

  /** Empty if the surface leaves the section, overhangs, or cuts off next to nothing. */
  public Optional<Slices> cut(SlipSurface surface, Side side) {

    Point left = surface.left();
    Point right = surface.right();
    if (overhangs(surface, left)
        || overhangs(surface, right)
        || !(right.x() - left.x() > tolerance)
        || left.x() < cells.edges()[0] - tolerance
        || right.x() > cells.edges()[cells.edges().length - 1] + tolerance
        || surface.lowestLevel() < cells.section().base() - tolerance) {
      return Optional.empty();
    }
    Point[] corners = corners(surface);
    double total = 0;
    int[] columns = new int[corners.length - 1];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = cells.columnAt((corners[i].x() + corners[i + 1].x()) / 2);
      if (!isBuried(columns[i], corners[i]) || !isBuried(columns[i], corners[i + 1])) {
        return Optional.empty();
      }
      total += corners[i].distanceTo(corners[i + 1]);
    }
    int[] parts = new int[columns.length];
    int count = 0;
    for (int i = 0; i < columns.length; i++) {
      parts[i] = (int) Math.ceil(slices * corners[i].distanceTo(corners[i + 1]) / total - 1e-9);
      count += parts[i];
    }
    Body body = new Body(surface, side, count);
    for (int i = 0; i < columns.length; i++) {
      body.add(columns[i], corners[i], corners[i + 1], parts[i]);
    }
    return body.depth > 2 * tolerance
        ? Optional.of(body.slices())
            .filter(cut -> cut.levers() == null || cut.levers().arePossible())
        : Optional.empty();
  }

  private boolean overhangs(SlipSurface surface, Point end) {
    Arc arc = surface.arcAt(end.x());
    return arc != null && end.y() > arc.centre().y() + tolerance;
  }

  private boolean isBuried(int column, Point point) {
    int top = cells.firstCell()[column];
    return top < cells.firstCell()[column + 1]
        && point.y() <= cells.get(top).topAt(point.x()) + tolerance;
  }

  /** The points of the surface at which a slice must end. */
  private Point[] corners(SlipSurface surface) {
    double gap = tolerance / 100;
    Cuts cuts = new Cuts(surface.left().x() + gap, surface.right().x() - gap);
    for (double x : breaks) {
      cuts.accept(x);
    }
    for (double x : surface.joints()) {
      cuts.accept(x);
    }
    for (List<Point> line : waterLines) {
      for (int i = 1; i < line.size(); i++) {
        Point from = line.get(i - 1);
        Point to = line.get(i);
        if (from.x() < to.x()) {
          surface.crossings(from.x(), from.y(), to.x(), to.y(), cuts);
        }
      }
    }
    double lowest = surface.lowestLevel();
    int last = cells.columnAt(cuts.to);
    for (int column = cells.columnAt(cuts.from); column <= last; column++) {
      cuts.accept(cells.edges()[column]);
      for (int i = cells.firstCell()[column] + 1; i < cells.firstCell()[column + 1]; i++) {
        Trapezoid cell = cells.get(i);
        if (Math.max(cell.topLeft(), cell.topRight()) < lowest) {
          break;
        }
        surface.crossings(cell.left(), cell.topLeft(), cell.right(), cell.topRight(), cuts);
      }
    }
    Arrays.sort(cuts.found, 0, cuts.count);
    Point[] corners = new Point[cuts.count + 2];
    int count = 0;
    corners[count++] = surface.left();
    for (int i = 0; i < cuts.count; i++) {
      double x = cuts.found[i];
      if (x > corners[count - 1].x() + gap) {
        corners[count++] = new Point(x, surface.levelAt(x));
      }
    }
    corners[count++] = surface.right();
    return Arrays.copyOf(corners, count);
  }

  /** Collects the abscissae that lie between two others. */
  private static final class Cuts implements DoubleConsumer {
    private final double from;
    private final double to;
    private double[] found = new double[16];
    private int count;

    Cuts(double from, double to) {
      this.from = from;
      this.to = to;
    }

    @Override
    public void accept(double x) {
      if (x > from && x < to) {
        found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
        found[count++] = x;
      }
    }
  }

  /** The slices of one surface, as they are added. */
  private final class Body {
    private final Slices filled;
    private int next;
    private double volume;
    private double depth;

    Body(SlipSurface surface, Side side, int count) {
      Section section = cells.section();
      Slices.Applied applied =
          section.water() == null && section.loads().isEmpty() && !section.isStaged()
              ? null
              : new Slices.Applied(
                  new double[count],
                  new double[count],
                  new double[count],
                  new double[count],
                  new Place[section.isStaged() ? count : 0]);
      filled =
          new Slices(
              surface,
              side,
              new int[count],
              new int[surface instanceof TwoArcs ? count : 0],
              new double[count],
              new double[count],
              new double[count],
              new double[count],
              new double[count],
              applied,
              null,
              0,
              0);
    }

    /** Divides a stretch that lies in one cell. */
    void add(int column, Point from, Point to, int parts) {
      Point middle = along(from, to, 0.5);
      double lift = tolerance / 1000;
      int cell = cells.cellAt(column, middle.x(), middle.y() + lift);
      Trapezoid top = cells.get(cells.firstCell()[column]);
      Point left = from;
      for (int part = 1; part <= parts; part++, next++) {
        Point right = along(from, to, (double) part / parts);
        Point base = along(left, right, 0.5);
        double length = left.distanceTo(right);
        double height = top.topAt(base.x()) - base.y();
        filled.cell()[next] = cell;
        if (filled.beyond().length > 0) {
          filled.beyond()[next] = beyond(column, cell, base);
        }
        filled.x()[next] = base.x();
        filled.y()[next] = base.y();
        filled.length()[next] = length;
        filled.sine()[next] = filled.side().sign() * (left.y() - right.y()) / length;
        filled.cosine()[next] = (right.x() - left.x()) / length;
        volume += height * (right.x() - left.x());
        depth = Math.max(depth, height);
        Slices.Applied applied = filled.applied();
        if (applied != null) {
          loads.add(left, right, base, filled.side(), applied, next);
          applied.uplift()[next] = length * porePressure(applied, base, cell);
        }
        left = right;
      }
    }

    /** The cell across a boundary that a bar runs along; otherwise the base's own. */
    private int beyond(int column, int cell, Point base) {
      if (filled.surface().arcAt(base.x()) != null) {
        return cell;
      }
      int above = cells.cellAt(column, base.x(), base.y() + ON_A_BOUNDARY * tolerance);
      int other =
          above != cell
              ? above
              : cells.cellAt(column, base.x(), base.y() - ON_A_BOUNDARY * tolerance);
      return cells.get(other).soil() == cells.get(cell).soil() ? cell : other;
    }

    private double porePressure(Slices.Applied applied, Point base, int cell) {
      if (applied.places().length == 0) {
        return cells.section().porePressureAt(base.x(), base.y());
      }
      applied.places()[next] = cells.section().placeAt(base.x(), base.y(), cells.get(cell).soil());
      return applied.places()[next].porePressure();
    }

    /** A point of the chord, pushed out to the surface: this needs no trigonometry. */
    private Point along(Point from, Point to, double share) {
      double x = from.x() + share * (to.x() - from.x());
      double y = from.y() + share * (to.y() - from.y());
      Arc arc = filled.surface().arcAt((from.x() + to.x()) / 2);
      if (arc != null) {
        double dx = x - arc.centre().x();
        double dy = y - arc.centre().y();
        double scale = arc.radius() / Math.sqrt(dx * dx + dy * dy);
        x = arc.centre().x() + scale * dx;
        y = arc.centre().y() + scale * dy;
      }
      return new Point(x, y);
    }

    Slices slices() {
      return new Slices(
          filled.surface(),
          filled.side(),
          filled.cell(),
          filled.beyond(),
          filled.x(),
          filled.y(),
          filled.length(),
          filled.sine(),
          filled.cosine(),
          filled.applied(),
          filled.surface() instanceof TwoArcs arcs
              ? Levers.of(cells.section(), arcs, filled.side(), filled.x())
              : null,
          volume,
          depth);
    }
  }
}
