package org.scarp.ground;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The states that the ground has been in, which its yield stress remembers.
 *
 * @param states oldest first; none if no soil has a yield stress
 * @param dailyBySoil the state that each of today's soils has its pre-overburden pressure from.
 *     Earlier ones do not count for it
 */
public record History(Layering today, List<State> states, List<Integer> dailyBySoil) {
  /**
   * The ground as it once was, with its own soils, water and loads.
   *
   * @param asWetAsToday whether its water is today's, whatever that is
   */
  public record State(Section section, Layering layering, boolean asWetAsToday) {
    /** Negative where the water lifted the ground. */
    public double effectiveStress(double x, double y) {
      if (y > section.ground().levelAt(x)) {
        return 0;
      }
      Place place = section.placeAt(x, y, layering.soilAt(x, y));
      return layering.weightAbove(x, y, section.waterLevelAt(x))
          + place.load()
          - place.porePressure();
    }
  }

  public History {
    states = List.copyOf(states);
    dailyBySoil = List.copyOf(dailyBySoil);
  }

  /** As it is if today has this water. */
  History under(@Nullable Water water) {
    return new History(
        today,
        states.stream()
            .map(
                state ->
                    state.asWetAsToday
                        ? new State(state.section.with(water), state.layering, true)
                        : state)
            .toList(),
        dailyBySoil);
  }

  public State dailyOf(int soil) {
    return states.get(dailyBySoil.get(soil));
  }

  /**
   * @param waterLevel today's
   */
  Place.Past at(double x, double y, int soil, double waterLevel) {
    double weight = today.weightAbove(x, y, waterLevel);
    double since = Double.NEGATIVE_INFINITY;
    for (int later = dailyBySoil.get(soil) + 1; later < states.size(); later++) {
      since = Math.max(since, states.get(later).effectiveStress(x, y));
    }
    State daily = dailyOf(soil);
    return new Place.Past(
        daily.effectiveStress(x, y) - weight, since - weight, daily.layering.depthShare(x, y));
  }
}
