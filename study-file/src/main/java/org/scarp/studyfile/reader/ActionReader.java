package org.scarp.studyfile.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.scarp.ground.Point;
import org.scarp.ground.Water;
import org.scarp.ground.WaterLevels;
import org.scarp.model.key.Range;
import org.scarp.model.site.Action;
import org.scarp.model.site.Edition;
import org.scarp.model.site.Remarks;
import org.scarp.sampler.field.Extremes;
import org.scarp.sampler.field.Marginal;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/**
 * Reads the loads, seismic coefficients and water levels of one day, each of which may be random.
 */
final class ActionReader {
  private static final List<String> DISTRIBUTIONS =
      List.of(
          "constant",
          "normal",
          "truncated-normal",
          "lognormal",
          "uniform",
          "beta",
          "gumbel",
          "gev",
          "return-periods");
  private static final double EULER = 0.5772156649015329;

  private final String prefix;
  private final Supplier<SharedVariables> shared;
  private final Remarks.Builder remarks;

  /** All days have one list. */
  private final List<String> variables;

  private final List<Action> actions = new ArrayList<>();

  ActionReader(Supplier<SharedVariables> shared, Remarks.Builder remarks) {
    this("", shared, remarks, new ArrayList<>());
  }

  private ActionReader(
      String prefix,
      Supplier<SharedVariables> shared,
      Remarks.Builder remarks,
      List<String> variables) {
    this.remarks = remarks;
    this.prefix = prefix;
    this.shared = shared;
    this.variables = variables;
  }

  /**
   * For another day, whose keys lie under this one. Its draws are its own, but for those of shared
   * variables.
   */
  ActionReader under(String key) {
    return new ActionReader(key + ".", shared, remarks, variables);
  }

  List<String> variables() {
    return List.copyOf(variables);
  }

  List<Action> actions() {
    return List.copyOf(actions);
  }

  double pressure(Value value, int load) {
    return mean(value, "loads[" + load + "].pressure", new Action.Pressure(load));
  }

  double seismic(Keys parent) {
    return parent
        .optional("seismic")
        .map(
            value ->
                mean(
                    value.keys("horizontal").required("horizontal"),
                    "seismic.horizontal",
                    new Action.Seismic()))
        .orElse(0.0);
  }

  Water water(Value level, WaterLevels waters) {
    boolean today = prefix.isEmpty();
    String key = today ? "water.level" : "level";
    double mean = mean(level, key, new Action.OuterLevel(waters));
    // To have survived too high a level is the unsafe mistake.
    double slack = (waters.highest() - waters.lowest()) / 2;
    if (mean < waters.lowest() - slack || mean > waters.highest() + (today ? slack : 0)) {
      remarks.warn(
          prefix
              + key
              + (level.isMapping() ? " has a mean of " : " is ")
              + Point.format(mean, 4)
              + ", which is beyond the levels of water.at_levels. The lines are extrapolated to it; check the value and its unit.");
    }
    if (today
        && actions.stream().noneMatch(action -> action.effect() instanceof Action.OuterLevel)) {
      remarks.note(
          "The probability is that at a level of "
              + Point.format(mean)
              + ", and not one per year.");
    }
    return waters.at(mean);
  }

  /** Its mean. If it is random, it also becomes an action. */
  private double mean(Value value, String key, Action.Effect effect) {
    if (!value.isMapping()) {
      return value.number(effect.range());
    }
    Keys keys =
        value.keys(
            "distribution",
            "mean",
            "cov",
            "sd",
            "min",
            "max",
            "location",
            "scale",
            "shape",
            "table",
            "variable");
    SharedVariables.Draw draw =
        keys.has("variable")
            ? shared.get().take(keys.required("variable"), effect.range())
            : new SharedVariables.Draw(marginal(keys, effect.range()), prefix + key);
    Marginal marginal = draw.marginal();
    if (keys.has("variable")) {
      keys.refuseUnread("beside a variable, which has its own");
    }
    effect
        .range()
        .objection(marginal.mean())
        .ifPresent(
            reason -> {
              throw value.refuse("its mean " + reason);
            });
    if (marginal.standardDeviation() > 0) {
      if (!variables.contains(draw.key())) {
        variables.add(draw.key());
      }
      actions.add(new Action(prefix + key, marginal, variables.indexOf(draw.key()), effect));
    }
    return marginal.mean();
  }

  private static Marginal marginal(Keys keys, Range range) {
    boolean extreme = Stream.of("location", "scale", "shape", "table").anyMatch(keys::has);
    String distribution =
        extreme || keys.has("distribution")
            ? keys.required("distribution").word(DISTRIBUTIONS)
            : "";
    Optional<Marginal> ofExtremes =
        Optional.ofNullable(
            switch (distribution) {
              case "gumbel" -> gumbel(keys);
              case "gev" ->
                  Extremes.generalized(
                      keys.required("location").number(Range.ANY),
                      keys.required("scale").number(Range.POSITIVE),
                      keys.required("shape").number(Range.from(-1, Extremes.MOST_SHAPE)));
              case "return-periods" -> returnPeriods(keys.required("table"));
              default -> null;
            });
    ofExtremes.ifPresent(
        unused -> keys.refuseUnread("with a " + distribution + " distribution given in this way"));
    return ofExtremes.orElseGet(() -> QuantityReader.read(keys, range, Edition.LATEST).marginal());
  }

  private static Marginal gumbel(Keys keys) {
    if (keys.has("location") || !keys.has("mean")) {
      return Extremes.gumbel(
          keys.required("location").number(Range.ANY),
          keys.required("scale").number(Range.POSITIVE));
    }
    double mean = keys.required("mean").number(Range.ANY);
    QuantityReader.requireMeanForCov(keys, mean);
    double deviation =
        keys.has("cov")
            ? mean * keys.required("cov").number(Range.above(0, 5))
            : keys.required("sd").number(Range.POSITIVE);
    double scale = deviation * Math.sqrt(6) / Math.PI;
    return Extremes.gumbel(mean - EULER * scale, scale);
  }

  private static Marginal returnPeriods(Value table) {
    List<Extremes.Return> rows = new ArrayList<>();
    for (Value row : table.limitedTo(100).list(2)) {
      List<Value> pair = row.pair("a row, [years, value]");
      Extremes.Return next =
          new Extremes.Return(
              pair.get(0).number(Range.above(1, 1e9)), pair.get(1).number(Range.ANY));
      if (!rows.isEmpty()
          && !(next.years() > rows.get(rows.size() - 1).years()
              && next.value() > rows.get(rows.size() - 1).value())) {
        throw row.refuse(
            "the return periods and their values must both rise; a row is [years, value]");
      }
      rows.add(next);
    }
    return Extremes.returnPeriods(rows);
  }
}
