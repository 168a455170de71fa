package org.scarp.studyfile.reader;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.scarp.ground.Polyline;
import org.scarp.ground.Water;
import org.scarp.model.key.Range;
import org.scarp.model.site.Units;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** Reads a water line with its heads. */
final class WaterReader {
  private static final int MAX_HEADS = 20;

  /** Today's water, and that of the daily state if the study gives it. */
  record Waters(Water today, Optional<Water> daily) {}

  private WaterReader() {}

  static Waters read(Value value, Units units) {
    Keys keys = value.keys("line", "unit_weight", "heads", "daily");
    Supplier<Double> weight =
        keys.attempt(() -> keys.orElse("unit_weight", units.waterWeight()).number(Range.POSITIVE));
    Polyline line = Shapes.lineOrLevel(keys.required("line"));
    return new Waters(
        new Water(line, weight.get(), heads(keys)),
        keys.optional("daily").map(daily -> earlier(daily, weight.get())));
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
