package org.scarp.results.dataset;

import java.util.List;
import java.util.Optional;
import org.scarp.ground.Property;
import org.scarp.model.site.Action;
import org.scarp.model.site.Site;

/** The columns of {@code realizations} that only some studies have. */
public record FurtherColumns(List<Property> properties, boolean modelFactor, List<Action> actions) {
  static final FurtherColumns NONE = new FurtherColumns(List.of(), false, List.of());

  /** For a study with this ground. */
  public static FurtherColumns of(Optional<Site> ground) {
    return ground
        .map(
            site ->
                new FurtherColumns(
                    site.properties().stream()
                        .filter(property -> !Property.BASIC.contains(property))
                        .toList(),
                    site.hasModelFactor(),
                    site.exposure().all()))
        .orElse(NONE);
  }

  /** Such as water_level, or survived_loads_0_pressure. */
  static String nameOf(Action action) {
    return action.key().replaceAll("\\W+", "_");
  }
}
