package org.scarp.lem.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.scarp.ground.Section;
import org.scarp.lem.slice.SlipSurface;

/** Surfaces are alike if their ends and their lowest points fall in the same squares of a grid. */
record Likeness(long left, long right, long lowest, long size) {
  /** The squares are about this share of a surface's width; in height, half of it. */
  private static final double SHARE = 0.125;

  static Likeness of(SlipSurface surface, Section section) {
    double origin = section.ground().first().x();
    int size = Math.getExponent(SHARE * (surface.right().x() - surface.left().x()));
    double side = Math.scalb(1.0, size);
    return new Likeness(
        Math.round((surface.left().x() - origin) / side),
        Math.round((surface.right().x() - origin) / side),
        Math.round(2 * (surface.lowestLevel() - section.base()) / side),
        size);
  }

  /** The lowest trials, of which no two are alike. */
  static List<Trials.Trial> lowestUnlike(List<Trials.Trial> trials, Section section, int count) {
    Set<Likeness> seen = new HashSet<>();
    List<Trials.Trial> lowest = new ArrayList<>();
    for (Trials.Trial trial :
        trials.stream().sorted(Comparator.comparingDouble(Trials.Trial::factor)).toList()) {
      if (lowest.size() < count
          && Double.isFinite(trial.factor())
          && seen.add(of(trial.kept().surface(), section))) {
        lowest.add(trial);
      }
    }
    return lowest;
  }

  /** Whether a descent from one would likely pass the other. */
  static boolean areOfOneKind(SlipSurface one, SlipSurface other) {
    double near = SHARE * (one.right().x() - one.left().x());
    return Math.abs(one.left().x() - other.left().x()) < 1.5 * near
        && Math.abs(one.right().x() - other.right().x()) < 1.5 * near
        && Math.abs(one.lowestLevel() - other.lowestLevel()) < near;
  }
}
