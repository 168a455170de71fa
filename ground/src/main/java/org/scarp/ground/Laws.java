package org.scarp.ground;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The strength laws of a slope's soils.
 *
 * @param bySoil empty if all have Mohr-Coulomb's alone
 */
public record Laws(Flow flow, List<OfSoil> bySoil) {
  public static final Laws ASSOCIATED = new Laws(Flow.ASSOCIATED, List.of());

  /** One soil's law, and any other that it has above the water line. */
  public record OfSoil(StrengthLaw main, @Nullable StrengthLaw aboveWater) {
    public static final OfSoil PLAIN = new OfSoil(new MohrCoulomb(), null);

    public Zone zoneAt(Place place) {
      return place.dry() && aboveWater != null ? Zone.ABOVE_WATER : Zone.MAIN;
    }

    public StrengthLaw in(Zone zone) {
      return zone == Zone.ABOVE_WATER && aboveWater != null ? aboveWater : main;
    }

    public List<Zone> zones() {
      return aboveWater == null ? List.of(Zone.MAIN) : List.of(Zone.values());
    }

    public Stream<StrengthLaw> all() {
      return zones().stream().map(this::in);
    }

    public Stream<Property> parameters() {
      return zones().stream().flatMap(zone -> in(zone).parameters().stream().map(zone::of));
    }
  }

  public Laws {
    bySoil = bySoil.stream().allMatch(OfSoil.PLAIN::equals) ? List.of() : List.copyOf(bySoil);
  }

  /** Whether a cell's values alone give its strength. */
  public boolean arePlain() {
    return bySoil.isEmpty();
  }

  public boolean areCurved() {
    return bySoil.stream().flatMap(OfSoil::all).anyMatch(StrengthLaw::isCurved);
  }

  public Zone zoneAt(Place place) {
    return of(place.soil()).zoneAt(place);
  }

  OfSoil of(int soil) {
    return arePlain() ? OfSoil.PLAIN : bySoil.get(soil);
  }
}
