package org.scarp.lem.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.scarp.ground.Point;
import org.scarp.lem.slice.SlipSurface;
import org.scarp.lem.slice.TwoArcs;

/**
 * The search of the Uplift-Van method. It scatters surfaces between stations on the ground, many
 * with their bar just above or below a boundary, and lets the lowest unlike ones descend.
 *
 * @param bar the levels at which the bar may lie
 * @param scattered the number of surfaces that are tried first
 * @param refinements the number of those that descend
 */
public record ArcsSearch(Limits limits, Limits.Range bar, int scattered, int refinements)
    implements Search {
  public static final int USUAL_SCATTERED = 4000;
  public static final int USUAL_REFINEMENTS = 16;

  private static final int STATIONS = 48;

  /** The share of the bars that are put on a boundary. */
  private static final double ON_BOUNDARY = 0.6;

  /** Any other bar lies from this share of the surface's width under its lower end, to half. */
  private static final double LEAST_DIP = 0.005;

  /** An arc runs from 1 to this many times its height. */
  private static final double FLATTEST = 4;

  public ArcsSearch {
    if (scattered < 1 || refinements < 0) {
      throw new IllegalArgumentException("a search needs a surface, and refinements of at least 0");
    }
  }

  @Override
  public String blindSpot() {
    return "Only two arcs with a level bar between them are searched; a surface of another shape may be less safe.";
  }

  @Override
  public void explore(Trials trials) {
    Stations ground = new Stations(trials.section());
    ArcsDescent descent = new ArcsDescent(trials, ground, bar);
    double[] places = ground.spread(STATIONS, limits, trials.cells());
    List<double[]> pairs = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      for (int j = i + 1; j < places.length; j++) {
        if (trials.allows(ground.pointAt(places[i]), ground.pointAt(places[j]))) {
          pairs.add(new double[] {places[i], places[j]});
        }
      }
    }
    // Its sequence is fixed by the Java specification.
    Random random = new Random(1);
    List<Trials.Trial> tried = new ArrayList<>();
    for (int i = 0; i < scattered && !pairs.isEmpty(); i++) {
      double[] ends = pairs.get(random.nextInt(pairs.size()));
      double level =
          level(ground.pointAt(ends[0]), ground.pointAt(ends[1]), descent.boundaries(), random);
      Trials.Trial trial =
          descent.attempt(
              new ArcsDescent.Shape(ends[0], ends[1], level, flatness(random), flatness(random)));
      trials.keep(trial);
      tried.add(trial);
    }
    descent.refine(Likeness.lowestUnlike(tried, trials.section(), refinements));
  }

  private double level(Point left, Point right, double[] boundaries, Random random) {
    double top = Math.min(left.y(), right.y());
    double reach = (right.x() - left.x()) / 2;
    double[] within =
        Arrays.stream(boundaries).filter(level -> level < top && level > top - reach).toArray();
    if (within.length > 0 && random.nextDouble() < ON_BOUNDARY) {
      return within[random.nextInt(within.length)];
    }
    double share = random.nextDouble();
    return top - reach * (2 * LEAST_DIP + share * share);
  }

  private static double flatness(Random random) {
    double share = random.nextDouble();
    return 1 + (FLATTEST - 1) * share * share;
  }

  @Override
  public void descend(Trials trials, SlipSurface start, double factor) {
    if (start instanceof TwoArcs arcs) {
      new ArcsDescent(trials, new Stations(trials.section()), bar).polish(arcs, factor);
    }
  }
}
