package org.scarp.lem.search;

import java.util.Collection;
import java.util.List;
import org.scarp.lem.slice.Arc;

/**
 * A compass search from circles of a grid: it moves the ends and the bulge while that lowers the
 * factor of safety, and then halves its step.
 *
 * <p>The factor has creases where an end passes a corner and where the circle meets a stronger
 * soil. The search can follow both, since it moves one end at a time, and may hold the lowest level
 * as it does.
 */
final class CircleDescent {
  /** Steps are shares of the distance between the ends. */
  private static final double FIRST_STEP = 1.0 / 8;

  private static final double ROUGH_STEP = 1.0 / 32;
  private static final double LAST_STEP = 1.0 / 1024;

  /** A rough minimum this far above the lowest one cannot overtake it. */
  private static final double CONTENDER = 1.15;

  /** In sand the factor falls without end, ever more slowly, as the circle flattens. */
  private static final double LEAST_GAIN = 1e-6;

  private static final int MAX_MOVES = 60;

  private static final int[][] DIRECTIONS = {
    {1, 0, 0},
    {-1, 0, 0},
    {0, 1, 0},
    {0, -1, 0},
    {0, 0, 1},
    {0, 0, -1},
    {1, 1, 0},
    {-1, -1, 0},
    {1, -1, 0},
    {-1, 1, 0}
  };

  private final Trials trials;
  private final Stations ground;

  /** A circle by the stations of its ends. */
  record Circle(double left, double right, double bulge, double factor) {
    static final Circle NONE = new Circle(0, 0, 0, Double.POSITIVE_INFINITY);

    Circle orLower(Circle other) {
      return factor < other.factor ? this : other;
    }
  }

  CircleDescent(Trials trials, Stations ground) {
    this.trials = trials;
    this.ground = ground;
  }

  void refine(Collection<Circle> starts) {
    List<Circle> rough =
        starts.stream().map(start -> descend(start, FIRST_STEP, ROUGH_STEP)).toList();
    double lowest = rough.stream().mapToDouble(Circle::factor).min().orElse(0);
    for (Circle circle : rough) {
      if (circle.factor <= CONTENDER * lowest) {
        descend(circle, ROUGH_STEP / 2, LAST_STEP);
      }
    }
  }

  /** From a circle that is near a minimum already. */
  void polish(Arc start, double factor) {
    descend(
        new Circle(ground.of(start.left()), ground.of(start.right()), Chord.bulgeOf(start), factor),
        ROUGH_STEP,
        ROUGH_STEP / 8);
  }

  private Circle descend(Circle start, double firstStep, double lastStep) {
    Circle at = start;
    for (double step = firstStep; step >= lastStep; step /= 2) {
      int direction = 0;
      for (int failed = 0, moves = 0; failed < DIRECTIONS.length && moves < MAX_MOVES; ) {
        Circle next = move(at, DIRECTIONS[direction], step);
        if (next.factor < at.factor) {
          at = next;
          failed = 0;
          moves++;
        } else {
          direction = (direction + 1) % DIRECTIONS.length;
          failed++;
        }
      }
    }
    return at;
  }

  /** A lower circle, or the same one. */
  private Circle move(Circle from, int[] direction, double step) {
    double reach = step * (from.right - from.left);
    double left = Math.max(0, from.left + direction[0] * reach);
    double right = Math.min(ground.length(), from.right + direction[1] * reach);
    Chord chord = chord(left, right);
    if (!chord.hasArcs() || !trials.allows(chord.left(), chord.right())) {
      return from;
    }
    Circle moved = attempt(from, chord, left, right, from.bulge + direction[2] * step);
    if (moved.factor < from.factor || direction[2] != 0) {
      return moved;
    }
    Chord before = chord(from.left, from.right);
    if (from.bulge == before.deepest()) {
      return attempt(from, chord, left, right, chord.deepest());
    }
    double level = before.arc(from.bulge).lowestLevel();
    boolean dips = level < Math.min(before.left().y(), before.right().y());
    return dips ? attempt(from, chord, left, right, chord.grazing(level)) : from;
  }

  private Circle attempt(Circle from, Chord chord, double left, double right, double wanted) {
    double bulge = chord.clamp(wanted);
    if (Double.isNaN(bulge) || (left == from.left && right == from.right && bulge == from.bulge)) {
      return from;
    }
    Trials.Trial trial = trials.attempt(chord.arc(bulge));
    if (!(trial.factor() < from.factor * (1 - LEAST_GAIN))) {
      return from;
    }
    trials.keep(trial);
    return new Circle(left, right, bulge, trial.factor());
  }

  private Chord chord(double left, double right) {
    return Chord.of(trials.section(), ground.pointAt(left), ground.pointAt(right));
  }
}
