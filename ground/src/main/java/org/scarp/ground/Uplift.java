package org.scarp.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * How near a head above the water line comes to lifting the ground, at mean unit weights.
 *
 * @param factor the least total stress over pore pressure
 * @param at where that is
 * @param lifted the underside of each stretch where the factor is under 1, from left to right
 */
public record Uplift(double factor, Point at, List<List<Point>> lifted) {
  private static final int VERTICALS = 2000;

  private record Balance(double factor, Point at) {}

  /** Empty if no head stands above the water line. */
  public static Optional<Uplift> of(Section section) {
    History history = section.history();
    Water water = section.water();
    if (history == null || water == null || water.heads().isEmpty()) {
      return Optional.empty();
    }
    List<Balance> all = new ArrayList<>();
    List<List<Point>> lifted = new ArrayList<>();
    boolean within = false;
    for (int i = 0; i < VERTICALS; i++) {
      double x = section.ground().first().x() + section.width() * (i + 0.5) / VERTICALS;
      Optional<Balance> least = leastAt(x, section, water, history.today());
      least.ifPresent(all::add);
      Optional<Balance> lost = least.filter(each -> each.factor < 1);
      if (lost.isPresent() && !within) {
        lifted.add(new ArrayList<>());
      }
      lost.ifPresent(each -> lifted.get(lifted.size() - 1).add(each.at));
      within = lost.isPresent();
    }
    return all.stream()
        .min(Comparator.comparingDouble(Balance::factor))
        .map(
            least ->
                new Uplift(least.factor, least.at, lifted.stream().map(List::copyOf).toList()));
  }

  /** Both stresses are linear between the soils' boundaries and the lines of the heads. */
  private static Optional<Balance> leastAt(double x, Section section, Water water, Layering soils) {
    double ground = section.ground().levelAt(x);
    double hair = section.tolerance() / 1000;
    return DoubleStream.concat(
            Arrays.stream(soils.boundariesAt(x)),
            water.heads().stream().mapToDouble(head -> head.along().levelAt(x)))
        .mapToObj(level -> new Point(x, level - hair))
        .filter(point -> point.y() < ground && point.y() > section.base())
        .filter(
            point ->
                section.porePressureAt(x, point.y()) > section.pondPressureAt(x, point.y() - hair))
        .map(
            point ->
                new Balance(
                    (soils.weightAbove(x, point.y(), section.waterLevelAt(x))
                            + section.pondPressureAt(x, ground))
                        / section.porePressureAt(x, point.y()),
                    point))
        .min(Comparator.comparingDouble(Balance::factor));
  }
}
