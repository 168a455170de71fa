package org.scarp.studyfile.reader;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.scarp.ground.Polyline;
import org.scarp.ground.Water;
import org.scarp.ground.WaterLevels;
import org.scarp.model.key.Range;
import org.scarp.model.site.Units;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** Reads a water line with its heads. */
final class WaterReader {
  private static final int MAX_HEADS = 20;

  private static final int MAX_LEVELS = 50;

  /**
   * Today's water, and what else the study gives: that of the daily state, and that at any level.
   */
  record Waters(Water today, Optional<Water> daily, Optional<WaterLevels> byLevel) {}

  private WaterReader() {}

  static Waters read(Value value, Units units, ActionReader actions) {
    Keys keys = value.keys("line", "level", "at_levels", "unit_weight", "heads", "daily");
    Supplier<Double> weight =
        keys.attempt(() -> keys.orElse("unit_weight", units.waterWeight()).number(Range.POSITIVE));
    if (keys.has("at_levels") && keys.has("line")) {
      throw keys.refuse("line", "at_levels gives the lines; remove one of the two");
    }
    if (keys.has("level") && !keys.has("at_levels")) {
      throw keys.refuse(
          "level", "needs at_levels, which says how the water line follows the level");
    }
    Optional<WaterLevels> byLevel =
        keys.optional("at_levels").map(list -> levels(list, weight.get(), () -> heads(keys)));
    Water today =
        byLevel.isPresent()
            ? actions.water(keys.required("level"), byLevel.get())
            : new Water(Shapes.lineOrLevel(keys.required("line")), weight.get(), heads(keys));
    Optional<Water> daily = keys.optional("daily").map(each -> earlier(each, weight.get()));
    keys.refuseUnread("since every entry of at_levels has its own");
    return new Waters(today, daily, byLevel);
  }

  /**
   * @param usual the heads of a level that states none
   */
  private static WaterLevels levels(
      Value list, double unitWeight, Supplier<List<Water.Head>> usual) {
    List<WaterLevels.Known> known =
        list.limitedTo(MAX_LEVELS)
            .each(
                2,
                item -> {
                  Keys keys = item.keys("level", "line", "heads");
                  return new WaterLevels.Known(
                      keys.required("level").number(Range.ANY),
                      new Water(
                          Shapes.lineOrLevel(keys.required("line")),
                          unitWeight,
                          keys.has("heads") ? heads(keys) : usual.get()));
                });
    if (known.stream().mapToDouble(each -> each.level() + 0.0).distinct().count() < known.size()) {
      throw list.refuse("a level is given twice");
    }
    List<Water.Head> most =
        known.stream()
            .map(each -> each.water().heads())
            .max(Comparator.comparingInt(List::size))
            .orElseThrow();
    if (known.stream()
        .map(each -> each.water().heads().size())
        .anyMatch(count -> count != 0 && count != most.size())) {
      throw list.refuse(
          "every level that has heads needs the same number of them, in the same order");
    }
    return new WaterLevels(
        known.stream()
            .map(each -> each.water().heads().isEmpty() ? hydrostatic(each, most) : each)
            .sorted(Comparator.comparingDouble(WaterLevels.Known::level))
            .toList());
  }

  /** Having no heads is the same as having the water line's along every line. */
  private static WaterLevels.Known hydrostatic(WaterLevels.Known known, List<Water.Head> like) {
    Polyline line = known.water().line();
    return new WaterLevels.Known(
        known.level(),
        new Water(
            line,
            known.water().unitWeight(),
            like.stream().map(head -> new Water.Head(head.along(), line, line)).toList()));
  }

  static Water earlier(Value value, double unitWeight) {
    Keys keys = value.keys("line", "heads");
    return new Water(Shapes.lineOrLevel(keys.required("line")), unitWeight, heads(keys));
  }

  private static List<Water.Head> heads(Keys water) {
    return water
        .optional("heads")
        .map(list -> list.limitedTo(MAX_HEADS).each(0, WaterReader::head))
        .orElse(List.of());
  }

  private static Water.Head head(Value value) {
    Keys keys = value.keys("along", "head", "head_above");
    Polyline along = Shapes.lineOrLevel(keys.required("along"));
    Polyline head = Shapes.lineOrLevel(keys.required("head"));
    return new Water.Head(
        along, keys.optional("head_above").map(Shapes::lineOrLevel).orElse(head), head);
  }
}
