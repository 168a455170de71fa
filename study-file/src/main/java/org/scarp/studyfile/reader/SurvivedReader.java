package org.scarp.studyfile.reader;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.Section;
import org.scarp.ground.Water;
import org.scarp.ground.WaterLevels;
import org.scarp.model.site.Exposure;
import org.scarp.model.site.Units;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** Reads the water and loads that the slope is known to have survived. */
final class SurvivedReader {
  private SurvivedReader() {}

  static Exposure.Ordeal read(
      Value value,
      Section today,
      Optional<WaterLevels> byLevel,
      Units units,
      ActionReader actions) {
    Keys keys = value.keys("level", "water", "loads", "seismic");
    if (Stream.of("level", "water", "loads", "seismic").noneMatch(keys::has)) {
      throw value.refuse("expected the level, water, loads or seismic force of that day");
    }
    return new Exposure.Ordeal(
        water(keys, today.water(), byLevel, units, actions),
        LoadsReader.read(keys, today::ground, today::soils, actions::pressure),
        actions.seismic(keys),
        actions.actions());
  }

  private static @Nullable Water water(
      Keys keys,
      @Nullable Water today,
      Optional<WaterLevels> byLevel,
      Units units,
      ActionReader actions) {
    if (keys.has("water")) {
      if (keys.has("level")) {
        throw keys.refuse("level", "give either level or water");
      }
      return WaterReader.earlier(
          keys.required("water"), today == null ? units.waterWeight() : today.unitWeight());
    }
    if (byLevel.isEmpty() && keys.has("level")) {
      throw keys.refuse(
          "level", "needs water.at_levels; or else give that day's line under survived.water");
    }
    return byLevel.isPresent() ? actions.water(keys.required("level"), byLevel.get()) : today;
  }
}
