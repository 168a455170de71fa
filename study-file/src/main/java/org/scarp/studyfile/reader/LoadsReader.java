package org.scarp.studyfile.reader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.scarp.ground.Polyline;
import org.scarp.ground.Soil;
import org.scarp.ground.Surcharge;
import org.scarp.model.key.Range;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** Reads a list of surcharges. */
final class LoadsReader {
  private static final int MAX_LOADS = 100;

  private LoadsReader() {}

  /** Reads the pressure of the load with this number. */
  interface Pressures {
    double of(Value value, int load);
  }

  /** Those under the key {@code loads} of this mapping. */
  static List<Surcharge> read(
      Keys parent, Supplier<Polyline> ground, Supplier<List<Soil>> soils, Pressures pressures) {
    AtomicInteger numbers = new AtomicInteger();
    return parent
        .optional("loads")
        .map(
            list ->
                list.limitedTo(MAX_LOADS)
                    .each(
                        0,
                        item -> {
                          int number = numbers.getAndIncrement();
                          return load(
                              item, ground.get(), soils, value -> pressures.of(value, number));
                        }))
        .orElse(List.of());
  }

  private static Surcharge load(
      Value value,
      Polyline ground,
      Supplier<List<Soil>> soils,
      ToDoubleFunction<Value> pressureOf) {
    Keys keys = value.keys("from", "to", "pressure", "consolidation");
    double from = keys.required("from").number(Range.ANY);
    double to = keys.required("to").number(Range.ANY);
    double pressure = pressureOf.applyAsDouble(keys.required("pressure"));
    List<Double> degrees =
        keys.optional("consolidation").map(each -> degrees(each, soils.get())).orElse(List.of());
    Surcharge load =
        value.geometry(
            () -> new Surcharge(Math.min(from, to), Math.max(from, to), pressure, degrees));
    if (load.to() <= ground.first().x() || load.from() >= ground.last().x()) {
      throw value.refuse(
          "the load lies outside the ground, which runs from "
              + ground.first()
              + " to "
              + ground.last());
    }
    return load;
  }

  private static List<Double> degrees(Value value, List<Soil> soils) {
    List<String> names = soils.stream().map(Soil::name).toList();
    List<Double> degrees = new ArrayList<>(Collections.nCopies(names.size(), 1.0));
    value
        .named()
        .forEach(
            (name, degree) ->
                degrees.set(degree.indexOf(name, names, "soil"), degree.number(Range.from(0, 1))));
    return degrees;
  }
}
