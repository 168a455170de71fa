package org.scarp.studyfile.stix;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.scarp.ground.Flow;
import org.scarp.ground.Layering;
import org.scarp.ground.Point;

/** A soil's weights and strength models. Version 1 holds the parameters of all models together. */
record StixSoil(Item soil, Parameter.Values values) {
  private static final List<String> SIDES = List.of("Below", "Above");

  private enum Kind {
    CLASSIC("MohrCoulombClassic", "MohrCoulombClassicShearStrengthModel"),
    ADVANCED("MohrCoulombAdvanced", "MohrCoulombAdvancedShearStrengthModel"),
    SHANSEP("Su", "SuShearStrengthModel"),
    SU_TABLE("SuTable", "SuTable"),
    TAU_TABLE("SigmaTauTable", "SigmaTauTable");

    private final String word;
    private final String block;

    Kind(String word, String block) {
      this.word = word;
      this.block = block;
    }
  }

  String name() {
    return Stream.of("Name", "Code")
        .map(key -> soil.get(key).label())
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("soil");
  }

  private Kind kind(String side) {
    Item type = soil.get("ShearStrengthModelType" + side + "PhreaticLevel");
    return Arrays.stream(Kind.values())
        .filter(
            kind ->
                kind.word.equals(type.text())
                    || (kind == Kind.ADVANCED && type.text().equals("CPhi")))
        .findFirst()
        .orElseThrow(
            () ->
                type.refuse(
                    "the soil "
                        + name()
                        + " has the strength model \""
                        + type.label()
                        + "\", which Scarp cannot carry over"));
  }

  private boolean has(Kind kind) {
    return SIDES.stream().anyMatch(side -> kind(side) == kind);
  }

  boolean hasYieldStress() {
    return has(Kind.SHANSEP);
  }

  boolean hasSuTable() {
    return has(Kind.SU_TABLE);
  }

  /** Whether its strength is reduced for a dilation angle below the friction angle. */
  boolean needsDavis() {
    return has(Kind.ADVANCED)
        && !read(Kind.ADVANCED, "FrictionAngle").equals(read(Kind.ADVANCED, "Dilatancy"));
  }

  Layering.UnitWeights unitWeights() {
    return new Layering.UnitWeights(
        soil.get("VolumetricWeightAbovePhreaticLevel").number(),
        soil.get("VolumetricWeightBelowPhreaticLevel").number());
  }

  Map<String, Object> weightKeys() {
    Layering.UnitWeights weights = unitWeights();
    Map<String, Object> keys = StudyText.keys("unit_weight", weights.dry());
    if (weights.saturated() != weights.dry()) {
      keys.put("saturated_unit_weight", weights.saturated());
    }
    return keys;
  }

  /**
   * @param state the keys under shansep that give its yield stress
   */
  Map<String, Object> strengthKeys(Flow flow, Map<String, Object> state) {
    Map<String, Object> keys = law(kind("Below"), flow, state);
    Map<String, Object> above = law(kind("Above"), flow, state);
    if (!above.equals(keys)) {
      keys.put("above_water", above);
    }
    return keys;
  }

  private Map<String, Object> law(Kind kind, Flow flow, Map<String, Object> state) {
    return switch (kind) {
      case CLASSIC, ADVANCED -> {
        Parameter friction = read(kind, "FrictionAngle");
        Map<String, Object> keys =
            StudyText.keys("cohesion", read(kind, "Cohesion"), "friction_angle", friction);
        if (flow == Flow.DAVIS) {
          // Davis's rule leaves the classic model whole if it dilates at its friction angle.
          keys.put("dilation_angle", kind == Kind.CLASSIC ? friction : read(kind, "Dilatancy"));
        }
        yield keys;
      }
      case SHANSEP -> {
        Map<String, Object> keys =
            StudyText.keys(
                "ratio",
                read(kind, "ShearStrengthRatio"),
                "exponent",
                read(kind, "StrengthIncreaseExponent"));
        keys.putAll(state);
        yield StudyText.keys("shansep", keys);
      }
      case SU_TABLE -> table(kind, "su_table", "Su");
      case TAU_TABLE -> table(kind, "tau_table", "ShearStrength");
    };
  }

  private Map<String, Object> table(Kind kind, String key, String column) {
    Item block = block(kind);
    List<Point> points =
        block.get(kind.word + "Points").list().stream()
            .map(row -> new Point(row.get("EffectiveStress").number(), row.get(column).number()))
            .toList();
    Map<String, Object> keys = StudyText.keys(key, points);
    if (soil.get("IsProbabilistic").flag()
        && block.get("Is" + kind.word + "Probabilistic").flag()) {
      Item cov = block.get(kind.word + "VariationCoefficient");
      keys.put(
          "table_factor",
          values.of(id(soil.get("Id"), kind.word), name() + " table factor", 1, cov.number(), cov));
    }
    return keys;
  }

  private Item block(Kind kind) {
    return soil.get(kind.block).optional().orElse(soil);
  }

  private Parameter read(Kind kind, String key) {
    String word =
        switch (key) {
          case "ShearStrengthRatio" -> "S";
          case "StrengthIncreaseExponent" -> "m";
          default -> key.replace("Angle", "").toLowerCase(Locale.ROOT);
        };
    return values.of(
        id(soil.get("Id"), key),
        name() + " " + word,
        block(kind),
        key,
        soil.get("IsProbabilistic").flag());
  }

  private static String id(Item soilId, String key) {
    return "soil " + soilId.text() + " " + key;
  }

  /** Those between its own parameters. */
  void correlate(SharedDraws correlations) {
    Item id = soil.get("Id");
    for (Kind kind : SIDES.stream().map(this::kind).toList()) {
      if (kind != Kind.SHANSEP && block(kind).get("CohesionAndFrictionAngleCorrelated").flag()) {
        correlations.join(List.of(id(id, "Cohesion"), id(id, "FrictionAngle")));
      }
      if (kind == Kind.SHANSEP
          && block(kind).get("ShearStrengthRatioAndShearStrengthExponentCorrelated").flag()) {
        correlations.join(
            List.of(id(id, "ShearStrengthRatio"), id(id, "StrengthIncreaseExponent")));
      }
    }
  }

  /** In a group of soils, each parameter goes with the same one of the others. */
  static void correlateGroups(Documents documents, SharedDraws correlations) {
    for (Item group : documents.named("soilcorrelations.json").get("SoilCorrelations").list()) {
      Stream.of(
              "Cohesion",
              "FrictionAngle",
              "Dilatancy",
              "ShearStrengthRatio",
              "StrengthIncreaseExponent",
              "SuTable",
              "SigmaTauTable")
          .forEach(
              key ->
                  correlations.join(
                      group.get("CorrelatedSoilIds").list().stream()
                          .map(soilId -> id(soilId, key))
                          .toList()));
    }
  }
}
