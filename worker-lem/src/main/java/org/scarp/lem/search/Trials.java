package org.scarp.lem.search;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Point;
import org.scarp.ground.Section;
import org.scarp.ground.Side;
import org.scarp.lem.cell.Cells;
import org.scarp.lem.method.Equilibrium;
import org.scarp.lem.method.Factor;
import org.scarp.lem.method.Procedure;
import org.scarp.lem.method.Rejection;
import org.scarp.lem.slice.Slicer;
import org.scarp.lem.slice.Slices;
import org.scarp.lem.slice.SlipSurface;

/** The account of one search: it solves each surface, counts the rejected and notes the least. */
final class Trials {
  private final Slicer slicer;
  private final Equilibrium equilibrium;
  private final Limits limits;
  private final double tolerance;
  private final Consumer<Trial> keeper;
  private final Map<Rejection, Integer> rejected = new EnumMap<>(Rejection.class);
  private int count;
  private Trial best = Trial.NONE;
  private @Nullable Rejection bestUnsolved;

  /**
   * @param slices null if the surface is of no use to any realization
   * @param factor infinite if it is inadmissible in this one
   */
  record Trial(@Nullable Slices slices, double factor) {
    static final Trial NONE = new Trial(null, Double.POSITIVE_INFINITY);

    /** Of a trial that was kept. */
    Slices kept() {
      return Objects.requireNonNull(slices);
    }
  }

  Trials(
      Slicer slicer,
      Procedure procedure,
      DefiniteSlope slope,
      Limits limits,
      Consumer<Trial> keeper) {
    this.slicer = slicer;
    this.equilibrium = new Equilibrium(slicer.cells(), procedure, slope);
    this.limits = limits;
    this.tolerance = slicer.cells().section().tolerance() / 1000;
    this.keeper = keeper;
  }

  Cells cells() {
    return slicer.cells();
  }

  Section section() {
    return slicer.cells().section();
  }

  boolean allows(Point left, Point right) {
    return limits.allow(left, right, Side.LEFT, tolerance)
        || limits.allow(left, right, Side.RIGHT, tolerance);
  }

  /** Downhill first; a load or an earthquake may still drive the body the other way. */
  Trial attempt(SlipSurface surface) {
    Side downhill = surface.left().y() >= surface.right().y() ? Side.RIGHT : Side.LEFT;
    Rejection rejection = Rejection.GEOMETRY;
    for (Side side : new Side[] {downhill, downhill.opposite()}) {
      if (!limits.allow(surface, side, tolerance)) {
        continue;
      }
      Optional<Slices> slices = slicer.cut(surface, side);
      if (slices.isEmpty() || !limits.allow(slices.get())) {
        break;
      }
      Factor factor = equilibrium.factor(slices.get());
      Rejection unsolved = factor.rejection();
      if (unsolved == Rejection.NOT_DRIVEN) {
        rejection = unsolved;
        continue;
      }
      count++;
      if (unsolved != null) {
        rejected.merge(unsolved, 1, Integer::sum);
      }
      Trial trial =
          new Trial(slices.get(), factor.exists() ? factor.value() : Double.POSITIVE_INFINITY);
      if (trial.factor < best.factor) {
        best = trial;
        bestUnsolved = unsolved;
      }
      return trial;
    }
    return reject(rejection);
  }

  Trial reject(Rejection rejection) {
    count++;
    rejected.merge(rejection, 1, Integer::sum);
    return Trial.NONE;
  }

  void keep(Trial trial) {
    if (trial.slices != null) {
      keeper.accept(trial);
    }
  }

  Answer answer() {
    Slices critical = best.slices;
    return new Answer(
        critical == null ? Double.NaN : best.factor,
        critical,
        bestUnsolved,
        new Census(count, rejected),
        null);
  }

  /** The least factor of safety so far. */
  double least() {
    return best.factor;
  }
}
