package org.scarp.lem.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.scarp.lem.method.Rejection;
import org.scarp.lem.search.CircleDescent.Circle;
import org.scarp.lem.slice.Arc;
import org.scarp.lem.slice.SlipSurface;

/**
 * Circles between every two stations on the ground, at several depths and grazing the floor of each
 * soil. The lowest local minima are then refined, as is the best circle on each floor, because the
 * lowest circle of a coarse grid often lies in the wrong valley.
 *
 * @param stations the number of places at which circles end
 * @param depths the number of circles between two stations, besides those that graze a floor
 * @param refinements the number of local minima to refine; 0 for the bare grid
 */
public record CircleGrid(Limits limits, int stations, int depths, int refinements)
    implements Search {
  public CircleGrid {
    if (stations < 4 || stations > 200 || depths < 1 || depths > 100 || refinements < 0) {
      throw new IllegalArgumentException(
          "stations must be from 4 to 200, depths from 1 to 100, and refinements at least 0");
    }
  }

  /** Enough for one realization, where refinement does the rest. */
  public static CircleGrid coarse(Limits limits) {
    return new CircleGrid(limits, 18, 4, 4);
  }

  /** Some thousands of circles, for a {@link SurfaceSet}. */
  public static CircleGrid fine(Limits limits) {
    return new CircleGrid(limits, 35, 10, 4);
  }

  @Override
  public String blindSpot() {
    return "Only circles are searched; a surface along a weak seam may be less safe.";
  }

  @Override
  public void explore(Trials trials) {
    Stations ground = new Stations(trials.section());
    double[] places = ground.spread(stations, limits, trials.cells());
    double[] floors = trials.cells().floors();
    Circle[][] best = new Circle[places.length][places.length];
    Circle[] bestOnFloor = new Circle[floors.length + 1];
    Arrays.fill(bestOnFloor, Circle.NONE);
    for (int i = 0; i < places.length; i++) {
      Arrays.fill(best[i], Circle.NONE);
      for (int j = i + 1; j < places.length; j++) {
        Chord chord =
            Chord.of(trials.section(), ground.pointAt(places[i]), ground.pointAt(places[j]));
        if (!trials.allows(chord.left(), chord.right())) {
          continue;
        }
        if (!chord.hasArcs()) {
          trials.reject(Rejection.GEOMETRY);
          continue;
        }
        // The floors follow the even depths, of which the last grazes the base if any does.
        for (int k = 1; k <= depths + floors.length; k++) {
          double bulge =
              k <= depths
                  ? chord.deepest() - (chord.deepest() - chord.shallowest()) * (depths - k) / depths
                  : chord.grazing(floors[k - depths - 1]);
          if (bulge == chord.clamp(bulge)) {
            Trials.Trial trial = trials.attempt(chord.arc(bulge));
            trials.keep(trial);
            Circle circle = new Circle(places[i], places[j], bulge, trial.factor());
            best[i][j] = circle.orLower(best[i][j]);
            if (k >= depths) {
              bestOnFloor[k - depths] = circle.orLower(bestOnFloor[k - depths]);
            }
          }
        }
      }
    }
    if (refinements > 0) {
      Set<Circle> starts = new LinkedHashSet<>(lowestLocalMinima(best));
      starts.addAll(Arrays.asList(bestOnFloor));
      starts.remove(Circle.NONE);
      new CircleDescent(trials, ground).refine(starts);
    }
  }

  @Override
  public void descend(Trials trials, SlipSurface start, double factor) {
    if (start instanceof Arc arc) {
      new CircleDescent(trials, new Stations(trials.section())).polish(arc, factor);
    }
  }

  private List<Circle> lowestLocalMinima(Circle[][] best) {
    List<Circle> minima = new ArrayList<>();
    for (int i = 0; i < best.length; i++) {
      for (int j = i + 1; j < best.length; j++) {
        boolean lowest = true;
        for (int a = Math.max(0, i - 1); a <= Math.min(best.length - 1, i + 1); a++) {
          for (int b = j - 1; b <= Math.min(best.length - 1, j + 1); b++) {
            lowest &= best[i][j].factor() <= best[a][b].factor();
          }
        }
        if (lowest) {
          minima.add(best[i][j]);
        }
      }
    }
    minima.sort(Comparator.comparingDouble(Circle::factor));
    return minima.subList(0, Math.min(refinements, minima.size()));
  }
}
