package org.scarp.sampler.estimator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.scarp.sampler.math.Plane;
import org.scarp.sampler.math.StandardNormal;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Leads;
import org.scarp.sampler.work.State;

/**
 * Finds the most likely failures: the points of the limit state that are nearer to the origin than
 * their neighbours. Several starts advance together, each by the steps of Hasofer and Lind (1974).
 */
public final class DesignPoints {
  /** A step this short has arrived. The index is then good to far less. */
  private static final double ARRIVED = 0.004;

  /** Toward a plane or away from it, since a far one is only a guess. */
  private static final double LONGEST_STEP = 4;

  /** A direction has settled once it turns by less than this angle. */
  private static final double SETTLED = 0.02;

  /** Two points in directions of a larger cosine than this are one. */
  private static final double ALIKE = 0.9;

  /** A point this much further out than the nearest has no probability of note. */
  private static final double NEGLIGIBLE = 2;

  private static final int FAILURES_TRIED = 7;
  private static final double LEAD_DISTANCE = 3;

  /** What the points are wanted for. */
  public enum Need {
    /** The index of each. */
    INDEX(40),
    /** The direction of those that carry the probability, which settles long before. */
    DIRECTION(10);

    private final int mostSteps;

    Need(int mostSteps) {
      this.mostSteps = mostSteps;
    }
  }

  /** One point, with the plane that touches the limit state there. */
  public record Found(double[] point, Plane plane) {
    public double index() {
      return plane.distance();
    }

    public double probability() {
      return StandardNormal.cumulative(-index());
    }

    /** Whether it lies on its own plane, and square to it. */
    public boolean hasConverged() {
      return Vectors.length(Vectors.combine(1, point, -1, plane.nearest()))
          < 0.1 * Math.max(1, Math.abs(index()));
    }
  }

  /**
   * A start on its way: its last point that had a plane, and the share of a full step that it
   * takes.
   */
  private record Walker(Found last, double[] step, double stride) {
    static Walker at(Found found) {
      double gap = found.plane.gapFrom(found.point);
      double distance = found.index() - gap + Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, gap));
      return new Walker(found, Vectors.combine(distance, found.plane.normal(), -1, found.point), 1);
    }

    double[] next() {
      return Vectors.combine(1, last.point, stride, step);
    }

    double length() {
      return stride * Vectors.length(step);
    }

    boolean isMoving() {
      return length() > ARRIVED;
    }

    /** It slows down where it swings to and fro, as over the edge between two mechanisms. */
    Walker after(double[] point, Optional<Plane> plane) {
      if (plane.isEmpty()) {
        return new Walker(last, step, stride / 2);
      }
      Walker on = at(new Found(point, plane.get()));
      boolean swings = Vectors.dot(on.step, step) < -0.4 * Vectors.dot(step, step);
      return new Walker(on.last, on.step, swings ? stride / 2 : stride);
    }
  }

  private DesignPoints() {}

  /** The origin, some failures that a guide has met, and the model's leads. */
  public static List<double[]> starts(
      int dimension, Leads leads, Optional<Guide> guide, double target) {
    List<double[]> starts = new ArrayList<>(List.of(new double[dimension]));
    List<State> failures = guide.map(each -> each.failures(target)).orElse(List.of());
    int count = Math.min(FAILURES_TRIED, failures.size());
    IntStream.range(0, count)
        .forEach(i -> starts.add(failures.get(i * failures.size() / count).point()));
    leads.directions().forEach(each -> starts.add(Vectors.times(LEAD_DISTANCE, each)));
    return starts;
  }

  /**
   * The distinct points that these starts lead to, the nearest first.
   *
   * @param planes gives one for each point, if it has any
   */
  public static List<Found> from(
      List<double[]> starts, Function<List<double[]>, List<Optional<Plane>>> planes, Need need) {
    List<Walker> walkers = new ArrayList<>();
    List<Optional<Plane>> first = planes.apply(starts);
    for (int i = 0; i < starts.size(); i++) {
      double[] start = starts.get(i);
      first.get(i).ifPresent(plane -> walkers.add(Walker.at(new Found(start, plane))));
    }
    for (int step = 1;
        step < need.mostSteps && walkers.stream().anyMatch(Walker::isMoving);
        step++) {
      List<Walker> moving = walkers.stream().filter(Walker::isMoving).toList();
      List<double[]> points = moving.stream().map(Walker::next).toList();
      List<Optional<Plane>> there = planes.apply(points);
      walkers.removeIf(Walker::isMoving);
      IntStream.range(0, moving.size())
          .forEach(i -> walkers.add(moving.get(i).after(points.get(i), there.get(i))));
      thinOut(walkers);
      if (need == Need.DIRECTION && step > 1 && haveSettled(walkers)) {
        break;
      }
    }
    thinOut(walkers);
    return walkers.stream().map(Walker::last).toList();
  }

  /** Each counts by its probability. */
  private static boolean haveSettled(List<Walker> walkers) {
    double turns =
        walkers.stream()
            .mapToDouble(
                each ->
                    each.last.probability()
                        * each.length()
                        / Math.max(1, Math.abs(each.last.index())))
            .sum();
    return turns < SETTLED * walkers.stream().mapToDouble(each -> each.last.probability()).sum();
  }

  /** A plane that was found far from failure counts as further out, since it is only a guess. */
  private static void thinOut(List<Walker> walkers) {
    List<Walker> sorted =
        walkers.stream()
            .sorted(
                Comparator.comparingDouble(
                    each -> each.last.index() + Math.abs(each.last.plane.gapFrom(each.last.point))))
            .toList();
    walkers.clear();
    for (Walker walker : sorted) {
      Found found = walker.last;
      if (found.index() < sorted.get(0).last.index() + NEGLIGIBLE
          && walkers.stream()
              .allMatch(
                  kept -> Vectors.dot(kept.last.plane.normal(), found.plane.normal()) < ALIKE)) {
        walkers.add(walker);
      }
    }
  }
}
