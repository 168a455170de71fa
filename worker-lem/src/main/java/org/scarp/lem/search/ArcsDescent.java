package org.scarp.lem.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.scarp.ground.Point;
import org.scarp.ground.Section;
import org.scarp.ground.Water;
import org.scarp.lem.method.Rejection;
import org.scarp.lem.slice.TwoArcs;

/**
 * A compass search over the five unknowns of two arcs and a bar. The factor of safety jumps where
 * the bar changes soil, so a step of its level also tries the boundaries that it passes.
 */
final class ArcsDescent {
  /** Steps are shares of the distance between the ends. */
  private static final double FIRST_STEP = 1.0 / 8;

  private static final double ROUGH_STEP = 1.0 / 32;
  private static final double LAST_STEP = 1.0 / 1024;

  /** A rough minimum this far above the lowest one cannot overtake it. */
  private static final double CONTENDER = 1.06;

  private static final double LEAST_GAIN = 1e-5;
  private static final int MAX_MOVES = 60;

  /** In the order of {@link Shape}. The last pairs move an end, and about hold the bar's. */
  private static final int[][] DIRECTIONS = {
    {1, 0, 0, 0, 0},
    {0, 1, 0, 0, 0},
    {0, 0, 1, 0, 0},
    {0, 0, 0, 1, 0},
    {0, 0, 0, 0, 1},
    {1, 0, 0, -1, 0},
    {0, 1, 0, 0, 1},
    {0, 0, 1, 1, 1}
  };

  private final Trials trials;
  private final Stations ground;
  private final Limits.Range bar;
  private final double tolerance;
  private final double[] boundaries;

  /**
   * By the stations of its ends and the level of its bar. An arc's flatness is its run over its
   * height; at 1 it ends upright.
   */
  record Shape(
      double left, double right, double level, double leftFlatness, double rightFlatness) {}

  private record Found(TwoArcs surface, Shape shape, double factor) {}

  ArcsDescent(Trials trials, Stations ground, Limits.Range bar) {
    this.trials = trials;
    this.ground = ground;
    this.bar = bar;
    Section section = trials.section();
    Water water = section.water();
    tolerance = section.tolerance();
    double hair = tolerance / 100;
    DoubleStream heads =
        water == null
            ? DoubleStream.empty()
            : water.heads().stream().mapToDouble(head -> head.along().lowest().y());
    boundaries =
        DoubleStream.concat(Arrays.stream(trials.cells().floors()), heads)
            .flatMap(level -> DoubleStream.of(level - hair, level + hair))
            .filter(level -> bar.from() <= level && level <= bar.to())
            .distinct()
            .toArray();
  }

  /** The levels just above and below the floors of the soils, and the lines of the heads. */
  double[] boundaries() {
    return boundaries;
  }

  /** Brings the bar within its limits, and steepens arcs that would pass each other. */
  Trials.Trial attempt(Shape shape) {
    Point left = ground.pointAt(shape.left);
    Point right = ground.pointAt(shape.right);
    double level =
        Math.max(Math.max(bar.from(), trials.section().base()), Math.min(bar.to(), shape.level));
    double leftRise = left.y() - level;
    double rightRise = right.y() - level;
    double room = right.x() - left.x() - leftRise - rightRise;
    if (Math.min(leftRise, rightRise) < tolerance || room < 0 || !trials.allows(left, right)) {
      return trials.reject(Rejection.GEOMETRY);
    }
    double leftSpare = leftRise * Math.max(0, shape.leftFlatness - 1);
    double rightSpare = rightRise * Math.max(0, shape.rightFlatness - 1);
    double share = leftSpare + rightSpare > room ? room / (leftSpare + rightSpare) : 1;
    double from = left.x() + leftRise + share * leftSpare;
    double to = Math.max(from, right.x() - rightRise - share * rightSpare);
    return trials.attempt(TwoArcs.through(left, from, to, right, level));
  }

  void refine(List<Trials.Trial> starts) {
    List<Found> rough =
        starts.stream()
            .map(start -> found((TwoArcs) start.kept().surface(), start.factor()))
            .map(start -> descend(start, FIRST_STEP, ROUGH_STEP))
            .toList();
    double lowest = rough.stream().mapToDouble(Found::factor).min().orElse(0);
    for (Found each : rough) {
      if (each.factor <= CONTENDER * lowest) {
        descend(each, ROUGH_STEP / 2, LAST_STEP);
      }
    }
  }

  /** From a surface that is near a minimum already. */
  void polish(TwoArcs start, double factor) {
    descend(found(start, factor), ROUGH_STEP, ROUGH_STEP / 4);
  }

  private Found found(TwoArcs surface, double factor) {
    return found(surface, ground.of(surface.left()), ground.of(surface.right()), factor);
  }

  private static Found found(TwoArcs surface, double left, double right, double factor) {
    double level = surface.level();
    return new Found(
        surface,
        new Shape(
            left,
            right,
            level,
            (surface.leftCentre().x() - surface.left().x()) / (surface.left().y() - level),
            (surface.right().x() - surface.rightCentre().x()) / (surface.right().y() - level)),
        factor);
  }

  private Found descend(Found start, double firstStep, double lastStep) {
    Found at = start;
    for (double step = firstStep; step >= lastStep; step /= 2) {
      int direction = 0;
      for (int failed = 0, moves = 0; failed < 2 * DIRECTIONS.length && moves < MAX_MOVES; ) {
        Found next = move(at, DIRECTIONS[direction / 2], direction % 2 == 0 ? step : -step);
        if (next.factor < at.factor) {
          at = next;
          failed = 0;
          moves++;
        } else {
          direction = (direction + 1) % (2 * DIRECTIONS.length);
          failed++;
        }
      }
    }
    return at;
  }

  /** A lower surface, or the same one. */
  private Found move(Found from, int[] direction, double step) {
    Shape shape = from.shape;
    double reach = step * (shape.right - shape.left);
    double leftRise = from.surface.left().y() - shape.level;
    double rightRise = from.surface.right().y() - shape.level;
    double level = shape.level + direction[2] * step * 2 * Math.max(leftRise, rightRise);
    Found best = from;
    for (double each : levelsToward(shape.level, level)) {
      double lift = each - shape.level;
      // Where the level moves too, the bar keeps its ends.
      double leftRun = direction[3] * (direction[2] == 0 ? reach : lift * shape.leftFlatness);
      double rightRun = direction[4] * (direction[2] == 0 ? reach : lift * shape.rightFlatness);
      best =
          lower(
              best,
              new Shape(
                  within(shape.left + direction[0] * reach),
                  within(shape.right + direction[1] * reach),
                  each,
                  shape.leftFlatness + leftRun / (leftRise - lift),
                  shape.rightFlatness + rightRun / (rightRise - lift)));
    }
    return best;
  }

  private double within(double station) {
    return Math.max(0, Math.min(ground.length(), station));
  }

  private double[] levelsToward(double from, double to) {
    return DoubleStream.concat(
            DoubleStream.of(to),
            Arrays.stream(boundaries).filter(level -> (level - from) * (level - to) < 0))
        .toArray();
  }

  private Found lower(Found best, Shape shape) {
    Trials.Trial trial = attempt(shape);
    if (!(trial.factor() < best.factor * (1 - LEAST_GAIN))) {
      return best;
    }
    trials.keep(trial);
    return found((TwoArcs) trial.kept().surface(), shape.left, shape.right, trial.factor());
  }
}
