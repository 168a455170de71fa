package org.scarp.studyfile.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.scarp.ground.Property;
import org.scarp.model.key.Range;
import org.scarp.model.site.Edition;
import org.scarp.model.site.Quantity;
import org.scarp.model.site.RandomGroup;
import org.scarp.sampler.field.Marginal;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** Reads the keys under {@code variables}, and notes which soil properties and loads take each. */
final class SharedVariables {
  private static final String SAME_DRAW = "same_draw_as";

  /**
   * @param leader the variable whose draw it takes; its own name if it has a draw of its own
   */
  private record Variable(Value source, Quantity quantity, String leader) {}

  private final Map<String, Variable> byName = new LinkedHashMap<>();
  private final Map<String, List<RandomGroup.Use>> usesByLeader = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Set<String> leadersOfLoads = new HashSet<>();

  SharedVariables(Keys root, Edition edition) {
    root.optional("variables")
        .map(Value::named)
        .orElse(Map.of())
        .forEach((name, value) -> byName.put(name, read(name, value, edition)));
  }

  private Variable read(String name, Value value, Edition edition) {
    if (!value.isMapping()) {
      return new Variable(value, Quantity.constant(value.number(Range.NOT_NEGATIVE)), name);
    }
    Keys keys = QuantityReader.keys(value, SAME_DRAW);
    Optional<Value> followed = keys.optional(SAME_DRAW);
    Quantity own = QuantityReader.read(keys, Range.NOT_NEGATIVE, edition);
    if (followed.isEmpty()) {
      return new Variable(value, own, name);
    }
    Variable other = byName.get(followed.get().text());
    if (other == null || !other.quantity.isRandom()) {
      throw followed
          .get()
          .refuse("expected the name of a random variable that is listed before this one");
    }
    if (own.field() != null) {
      throw keys.refuse(
          "field", "this variable varies in space as the one whose draw it takes; remove the key");
    }
    taken.add(followed.get().text());
    return new Variable(
        value,
        new Quantity(own.family(), own.perDepth(), own.datum(), other.quantity.field()),
        other.leader);
  }

  /** The quantity that this name stands for, as a property of a soil. */
  Quantity take(Value name, int soil, Property property) {
    Variable variable = named(name, QuantityReader.rangeOf(property));
    if (variable.quantity.isRandom() && !property.isStiffness()) {
      usesByLeader
          .computeIfAbsent(variable.leader, unused -> new ArrayList<>())
          .add(new RandomGroup.Use(0, soil, property));
    }
    return variable.quantity;
  }

  /** A distribution, and the key of the variable whose draw it takes. */
  record Draw(Marginal marginal, String key) {}

  /** What this name stands for, as a load or a water level. */
  Draw take(Value name, Range range) {
    Variable variable = named(name, range);
    if (variable.quantity.field() != null || variable.quantity.perDepth() != 0) {
      throw name.refuse("only a soil can take a variable with a field or a trend");
    }
    leadersOfLoads.add(variable.leader);
    return new Draw(variable.quantity.marginal(), "variables." + variable.leader);
  }

  private Variable named(Value name, Range range) {
    name.among(List.copyOf(byName.keySet()), "variable");
    Variable variable = Objects.requireNonNull(byName.get(name.text()));
    range
        .objection(variable.quantity.marginal().mean())
        .ifPresent(
            reason -> {
              throw name.refuse("as this property, the variable's mean " + reason);
            });
    taken.add(name.text());
    return variable;
  }

  /** Once every soil and load is read. */
  List<RandomGroup> groups() {
    List<RandomGroup> groups = new ArrayList<>();
    byName.forEach(
        (name, variable) -> {
          if (!taken.contains(name)) {
            throw variable.source.refuse(
                "has no effect, since nothing takes it; write {variable: "
                    + name
                    + "} for a property");
          }
          List<RandomGroup.Use> uses = usesByLeader.get(name);
          if (uses != null && leadersOfLoads.contains(name)) {
            throw variable.source.refuse("a soil and a load cannot share a draw");
          }
          if (uses != null) {
            groups.add(RandomGroup.shared("variables." + name, variable.quantity.field(), uses));
          }
        });
    return groups;
  }
}
