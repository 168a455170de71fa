package org.scarp.studyfile.reader;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.scarp.ground.Property;
import org.scarp.model.key.Range;
import org.scarp.model.site.Edition;
import org.scarp.model.site.Quantity;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** The properties of one soil, as they are read. */
final class SoilProperties {
  private final int soil;
  private final Supplier<SharedVariables> variables;
  private final Edition edition;
  private final Map<Property, Supplier<Quantity>> quantities = new EnumMap<>(Property.class);
  private final Set<Property> stated = EnumSet.noneOf(Property.class);
  private final Set<Property> shared = EnumSet.noneOf(Property.class);

  SoilProperties(int soil, Supplier<SharedVariables> variables, Edition edition) {
    this.soil = soil;
    this.variables = variables;
    this.edition = edition;
  }

  /** The last word of its path. */
  static String keyOf(Property property) {
    return property.path().substring(property.path().lastIndexOf('.') + 1);
  }

  void require(Keys keys, Property property) {
    read(keys, property, () -> keys.required(keyOf(property)));
  }

  void orElse(Keys keys, Property property, double fallback) {
    read(keys, property, () -> keys.orElse(keyOf(property), fallback));
  }

  private void read(Keys keys, Property property, Supplier<Value> value) {
    quantities.put(
        property,
        keys.attempt(
            () -> {
              if (keys.has(keyOf(property))) {
                stated.add(property);
              }
              return quantity(value.get(), property);
            }));
  }

  private Quantity quantity(Value value, Property property) {
    Range range = QuantityReader.rangeOf(property);
    if (!value.isMapping()) {
      return Quantity.constant(value.number(range));
    }
    Keys keys = QuantityReader.keys(value, "variable");
    if (!keys.has("variable")) {
      return QuantityReader.read(keys, range, edition);
    }
    shared.add(property);
    Quantity taken = variables.get().take(keys.required("variable"), soil, property);
    keys.refuseUnread("beside a variable, which has its own");
    return taken;
  }

  /** One that was not read is 0, but the saturated unit weight is then the unit weight. */
  Quantity get(Property property) {
    Supplier<Quantity> read = quantities.get(property);
    return read != null
        ? read.get()
        : property == Property.SATURATED_UNIT_WEIGHT
            ? get(Property.UNIT_WEIGHT)
            : Quantity.constant(0);
  }

  Set<Property> stated() {
    return Set.copyOf(stated);
  }

  /** Stiffness is left out: it has no effect on collapse, and all realizations share one matrix. */
  List<Property> ownRandom() {
    return quantities.keySet().stream()
        .filter(
            property ->
                !property.isStiffness() && !shared.contains(property) && get(property).isRandom())
        .toList();
  }
}
