package org.scarp.studyfile.reader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.ground.Laws;
import org.scarp.ground.Property;
import org.scarp.ground.StrengthLaw;
import org.scarp.ground.Zone;
import org.scarp.model.key.Range;
import org.scarp.model.site.FieldSpec;
import org.scarp.model.site.Material;
import org.scarp.model.site.Quantity;
import org.scarp.sampler.field.CorrelatedFields;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** Reads the properties of one soil, and the correlations between them. */
final class MaterialReader {
  static final List<String> KEYS =
      Stream.of(
              Property.BASIC.stream().map(Property::key),
              Stream.of("saturated_unit_weight"),
              LawReader.OF_OTHER_LAWS.stream(),
              Stream.of("above_water", "cross_correlation"))
          .flatMap(keys -> keys)
          .toList();

  private MaterialReader() {}

  static Material read(Keys soil, SoilProperties properties) {
    Supplier<StrengthLaw> main =
        soil.attempt(() -> new LawReader(soil, Zone.MAIN, properties).read());
    properties.require(soil, Property.UNIT_WEIGHT);
    properties.orElse(soil, Property.RU, 0);
    properties.orElse(soil, Property.YOUNGS_MODULUS, 1e5);
    properties.orElse(soil, Property.POISSON_RATIO, 0.3);
    if (soil.has("saturated_unit_weight")) {
      properties.require(soil, Property.SATURATED_UNIT_WEIGHT);
    }
    List<String> ofLaws =
        Stream.concat(LawReader.OF_MOHR_COULOMB.stream(), LawReader.OF_OTHER_LAWS.stream())
            .toList();
    StrengthLaw above =
        soil.optional("above_water")
            .map(value -> new LawReader(value.keys(ofLaws), Zone.ABOVE_WATER, properties).read())
            .orElse(null);
    Laws.OfSoil laws = new Laws.OfSoil(main.get(), above);
    List<Quantity> quantities = Arrays.stream(Property.values()).map(properties::get).toList();
    return new Material(quantities, groups(soil, properties), properties.stated(), laws);
  }

  private static List<Material.Group> groups(Keys soil, SoilProperties material) {
    List<Property> random = material.ownRandom();
    Map<Set<Property>, Double> coefficients = coefficients(soil, material, random);
    Map<Optional<FieldSpec>, List<Property>> byField =
        random.stream()
            .collect(
                Collectors.groupingBy(
                    property -> Optional.ofNullable(material.get(property).field()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Material.Group> groups = new ArrayList<>();
    byField.forEach(
        (field, properties) -> {
          double[][] matrix =
              properties.stream()
                  .map(
                      a ->
                          properties.stream()
                              .mapToDouble(
                                  b ->
                                      a == b ? 1 : coefficients.getOrDefault(EnumSet.of(a, b), 0.0))
                              .toArray())
                  .toArray(double[][]::new);
          double[][] mixing =
              CorrelatedFields.mixing(matrix)
                  .orElseThrow(
                      () ->
                          soil.refuse(
                              "cross_correlation", "these coefficients contradict each other"));
          groups.add(new Material.Group(field.orElse(null), List.copyOf(properties), mixing));
        });
    return List.copyOf(groups);
  }

  private static Map<Set<Property>, Double> coefficients(
      Keys soil, SoilProperties material, List<Property> random) {
    Map<Set<Property>, Double> coefficients = new HashMap<>();
    List<Property> all = List.of(Property.values());
    List<String> names = all.stream().map(each -> each.path().replace("shansep.", "")).toList();
    for (Value item :
        soil.optional("cross_correlation").map(value -> value.list(0)).orElse(List.of())) {
      Keys keys = item.keys("between", "coefficient");
      Value between = keys.required("between");
      List<Property> pair =
          between.pair("two properties, such as [cohesion, friction_angle]").stream()
              .map(name -> all.get(names.indexOf(name.word(names))))
              .toList();
      if (pair.get(0) == pair.get(1) || !random.containsAll(pair)) {
        throw between.refuse(
            "expected two different properties that are random in this soil, and take no shared variable");
      }
      if (!Objects.equals(material.get(pair.get(0)).field(), material.get(pair.get(1)).field())) {
        throw between.refuse("correlated properties must have the same field, or none");
      }
      if (coefficients.put(
              EnumSet.copyOf(pair), keys.required("coefficient").number(Range.from(-1, 1)))
          != null) {
        throw between.refuse("this pair is given twice");
      }
    }
    return coefficients;
  }
}
