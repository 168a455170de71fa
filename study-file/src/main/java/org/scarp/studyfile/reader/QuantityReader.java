package org.scarp.studyfile.reader;

import java.util.stream.Stream;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.model.key.Keyword;
import org.scarp.model.key.Range;
import org.scarp.model.site.Edition;
import org.scarp.model.site.Family;
import org.scarp.model.site.FieldSpec;
import org.scarp.model.site.Quantity;
import org.scarp.sampler.field.Marginal;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** Reads a soil property: a number, or a distribution with an optional trend and field. */
final class QuantityReader {
  private enum Distribution {
    CONSTANT,
    NORMAL,
    TRUNCATED_NORMAL,
    LOGNORMAL,
    UNIFORM,
    BETA
  }

  private final Keys keys;
  private final Range range;
  private final Edition edition;

  private QuantityReader(Keys keys, Range range, Edition edition) {
    this.keys = keys;
    this.range = range;
    this.edition = edition;
  }

  /** Those of a quantity that has a place in a section, and one more. */
  static Keys keys(Value value, String further) {
    return value.keys("distribution", "mean", "cov", "sd", "min", "max", "trend", "field", further);
  }

  static Range rangeOf(Property property) {
    boolean positive =
        property == Property.UNIT_WEIGHT
            || property == Property.SATURATED_UNIT_WEIGHT
            || property == Property.YOUNGS_MODULUS;
    return Range.from(positive ? 1e-9 : property.min(), property.max());
  }

  static Quantity read(Keys keys, Range range, Edition edition) {
    return new QuantityReader(keys, range, edition).quantity();
  }

  /** A figure that has no place in a section, and so neither trend nor field. */
  static Quantity single(Value value, Range range) {
    return value.isMapping()
        ? new QuantityReader(
                value.keys("distribution", "mean", "cov", "sd", "min", "max"),
                range,
                Edition.LATEST)
            .quantity()
        : Quantity.constant(value.number(range));
  }

  private Quantity quantity() {
    boolean varies = Stream.of("cov", "sd", "min", "max", "field").anyMatch(keys::has);
    Distribution distribution =
        (varies
                ? keys.required("distribution")
                : keys.orElse("distribution", Distribution.CONSTANT))
            .choice(Distribution.class);
    Family family = family(distribution);
    double perDepth = 0;
    double datum = Double.NaN;
    if (keys.has("trend")) {
      Keys trend = keys.required("trend").keys("per_depth", "below_level");
      perDepth = trend.required("per_depth").number(Range.ANY);
      datum =
          trend.optional("below_level").map(level -> level.number(Range.ANY)).orElse(Double.NaN);
    }
    FieldSpec field =
        distribution == Distribution.CONSTANT
            ? null
            : keys.optional("field").map(FieldReader::read).orElse(null);
    keys.refuseUnread("with a " + Keyword.of(distribution) + " distribution given in this way");
    // The first edition moved and stretched every distribution, bounds and all.
    boolean keptAsStated = perDepth != 0 && edition != Edition.FIRST;
    if (keptAsStated && distribution == Distribution.UNIFORM && keys.has("min")) {
      throw keys.refuse(
          "trend",
          "a uniform distribution between a fixed min and max cannot change its mean; give its mean, and cov or sd");
    }
    return new Quantity(keptAsStated ? family : moved(family.marginal()), perDepth, datum, field);
  }

  private Family moved(Marginal marginal) {
    return new Family.Moved(marginal.tabulated(), kept(), range.min(), range.max());
  }

  private Family.Spread kept() {
    return keys.has("cov") ? Family.Spread.COV : Family.Spread.SD;
  }

  private Family family(Distribution distribution) {
    if (distribution == Distribution.UNIFORM && (keys.has("min") || !keys.has("mean"))) {
      double min = keys.required("min").number(range);
      return moved(
          Marginal.uniform(min, keys.required("max").number(Range.above(min, range.max()))));
    }
    double mean =
        keys.required("mean")
            .number(distribution == Distribution.LOGNORMAL ? Range.above(0, range.max()) : range);
    Family constant = moved(new Marginal.Normal(mean, 0));
    if (distribution == Distribution.CONSTANT) {
      return constant;
    }
    if (keys.has("cov") == keys.has("sd")) {
      throw keys.refuse(
          "cov", "give either cov or sd, of the value itself and not of its logarithm");
    }
    requireMeanForCov(keys, mean);
    double deviation =
        keys.has("cov")
            ? mean * keys.required("cov").number(Range.from(0, 5))
            : keys.required("sd").number(Range.NOT_NEGATIVE);
    Family.Moments stated = new Family.Moments(mean, deviation, kept());
    double min =
        distribution == Distribution.TRUNCATED_NORMAL || distribution == Distribution.BETA
            ? bound("min", range.min(), Range.from(range.min(), mean))
            : 0;
    return switch (distribution) {
      case CONSTANT, NORMAL -> moved(new Marginal.Normal(mean, deviation));
      case LOGNORMAL ->
          kept() == Family.Spread.COV
              ? moved(Marginal.lognormal(mean, deviation))
              : new Family.Lognormal(Marginal.lognormal(mean, deviation), range.max());
      case UNIFORM ->
          deviation == 0
              ? constant
              : moved(
                  Marginal.uniform(
                      mean - Math.sqrt(3) * deviation, mean + Math.sqrt(3) * deviation));
      case TRUNCATED_NORMAL -> {
        double max = bound("max", range.max(), Range.above(mean, range.max()));
        yield deviation == 0
            ? constant
            : new Family.TruncatedNormal(
                Marginal.truncatedNormal(mean, deviation, min, max), stated, min, max);
      }
      case BETA -> {
        double max = keys.required("max").number(Range.above(mean, range.max()));
        double largest = Family.Beta.largestDeviation(mean, min, max);
        if (deviation >= largest) {
          throw keys.refuse(
              Keyword.of(kept()),
              "too large for a beta distribution between these bounds: its sd must be below "
                  + Point.format(largest));
        }
        yield deviation == 0
            ? constant
            : new Family.Beta(Marginal.beta(mean, deviation, min, max), stated, min, max);
      }
    };
  }

  static void requireMeanForCov(Keys keys, double mean) {
    if (keys.has("cov") && mean <= 0) {
      throw keys.refuse("cov", "a mean of " + (mean < 0 ? "under " : "") + "0 has no cov; give sd");
    }
  }

  private double bound(String name, double fallback, Range allowed) {
    return keys.orElse(name, fallback).number(allowed);
  }
}
