package org.scarp.studyfile.reader;

import java.util.List;
import java.util.stream.Stream;
import org.scarp.ground.MohrCoulomb;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.ground.Shansep;
import org.scarp.ground.StrengthLaw;
import org.scarp.ground.StrengthTable;
import org.scarp.ground.Zone;
import org.scarp.sampler.field.Marginal;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/**
 * Reads a strength law with its parameters, from a soil's keys or from those under {@code
 * above_water}.
 */
record LawReader(Keys keys, Zone zone, SoilProperties properties) {
  static final List<String> OF_MOHR_COULOMB =
      List.of("cohesion", "friction_angle", "dilation_angle");
  static final List<String> OF_OTHER_LAWS =
      List.of("shansep", "su_table", "tau_table", "table_factor");

  private static final int MOST_TABLE_POINTS = 200;

  StrengthLaw read() {
    List<String> others = Stream.of("shansep", "su_table", "tau_table").filter(keys::has).toList();
    if (keys.has("table_factor") && !keys.has("su_table") && !keys.has("tau_table")) {
      throw keys.refuse("table_factor", "has no effect without su_table or tau_table; remove it");
    }
    if (others.isEmpty()) {
      return mohrCoulomb();
    }
    Stream.concat(others.stream().skip(1), OF_MOHR_COULOMB.stream().filter(keys::has))
        .findFirst()
        .ifPresent(
            second -> {
              throw keys.refuse(
                  second,
                  "has no effect beside "
                      + others.get(0)
                      + ". A soil has one strength law, and may have another under above_water");
            });
    Value value = keys.required(others.get(0));
    return switch (others.get(0)) {
      case "shansep" -> shansep(value.keys("ratio", "exponent", "pop", "pop_at_bottom", "ocr"));
      case "su_table" -> table(value, StrengthTable.Over.VERTICAL_STRESS);
      default -> table(value, StrengthTable.Over.NORMAL_STRESS);
    };
  }

  private StrengthLaw mohrCoulomb() {
    // Sand needs no cohesion; any other soil without it is more likely an oversight.
    if (!keys.has("cohesion") && keys.has("friction_angle")) {
      properties.orElse(keys, zone.of(Property.COHESION), 0);
    } else {
      properties.require(keys, zone.of(Property.COHESION));
    }
    properties.orElse(keys, zone.of(Property.FRICTION_ANGLE), 0);
    properties.orElse(keys, zone.of(Property.DILATION_ANGLE), 0);
    Marginal friction = properties.get(zone.of(Property.FRICTION_ANGLE)).marginal();
    if (properties.get(zone.of(Property.DILATION_ANGLE)).marginal().mean() > friction.mean()) {
      throw keys.refuse("dilation_angle", "must not exceed the friction angle");
    }
    if (friction.mean() == 0 && friction.standardDeviation() > 0) {
      throw keys.refuse("friction_angle", "a random friction angle needs a mean above 0");
    }
    return new MohrCoulomb();
  }

  private StrengthLaw shansep(Keys own) {
    properties.require(own, zone.of(Property.SHANSEP_RATIO));
    properties.require(own, zone.of(Property.SHANSEP_EXPONENT));
    if (own.has("ocr")) {
      properties.require(own, zone.of(Property.SHANSEP_OCR));
      own.refuseUnread("beside ocr");
      return new Shansep(Shansep.Yield.OCR);
    }
    properties.orElse(own, zone.of(Property.SHANSEP_POP), 0);
    if (!own.has("pop_at_bottom")) {
      return new Shansep(Shansep.Yield.POP);
    }
    properties.require(own, zone.of(Property.SHANSEP_POP_AT_BOTTOM));
    return new Shansep(Shansep.Yield.POP_PROFILE);
  }

  private StrengthLaw table(Value value, StrengthTable.Over over) {
    properties.orElse(keys, zone.of(Property.TABLE_FACTOR), 1);
    List<Point> points = Shapes.points(value, 2);
    if (points.size() > MOST_TABLE_POINTS) {
      throw value.refuse("the limit is " + MOST_TABLE_POINTS + " points");
    }
    return value.geometry(() -> new StrengthTable(over, points));
  }
}
