package org.scarp.model.site;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.scarp.ground.Place;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.ground.Section;
import org.scarp.sampler.field.Marginal;

/**
 * Turns undrained strengths that were measured in a SHANSEP soil into strength ratios, S = su /
 * (σ′·OCR^m), in the daily state and at mean values.
 */
record StrengthRatios(Site site, int soil) {
  boolean isDefinedAt(Point at) {
    return perRatio(at, Property.SHANSEP_RATIO, 0) > 0;
  }

  /** The doubt about m and the yield stress joins the bias, which all readings share. */
  Measurements of(Measurements file) {
    List<Reading> measured = file.in(soil);
    List<Reading> ratios =
        measured.stream()
            .map(
                each ->
                    new Reading(
                        each.line(),
                        each.x(),
                        each.y(),
                        each.value() / perRatio(placeOf(each), Property.SHANSEP_RATIO, 0)))
            .toList();
    double strength = measured.stream().mapToDouble(Reading::value).average().orElse(1);
    Measurements.Errors errors = file.errors();
    double bias = errors.bias().at(strength) / strength;
    double variance = bias * bias;
    for (Property parameter : material().laws().main().parameters()) {
      if (parameter != Property.SHANSEP_RATIO && material().get(parameter).isRandom()) {
        double deviation =
            measured.stream()
                .map(StrengthRatios::placeOf)
                .mapToDouble(
                    at ->
                        StrictMath.log(perRatio(at, parameter, 1) / perRatio(at, parameter, -1))
                            / 2)
                .average()
                .orElse(0);
        variance += deviation * deviation;
      }
    }
    return new Measurements(
        file.source(),
        Property.SHANSEP_RATIO,
        new Measurements.Errors(
            relative(errors.own().at(strength) / strength),
            relative(Math.sqrt(variance)),
            errors.interval(),
            errors.kind()),
        Map.of(soil, ratios),
        file.skipped(),
        file.note(),
        file.warnings());
  }

  private static Measurements.Deviation relative(double size) {
    return new Measurements.Deviation(Math.abs(size), Measurements.Deviation.Scale.LOGARITHM);
  }

  private static Point placeOf(Reading reading) {
    return new Point(reading.x(), reading.y());
  }

  private Material material() {
    return site.materials().get(soil);
  }

  /** σ′·OCR^m, with one parameter at this score and the others at their means. */
  private double perRatio(Point at, Property moved, double score) {
    Section section = site.section();
    Place.Past past = section.placeAt(at.x(), at.y(), soil).past();
    double weight =
        Objects.requireNonNull(section.history())
            .today()
            .weightAbove(at.x(), at.y(), section.waterLevelAt(at.x()));
    Place daily =
        new Place(
            soil,
            false,
            past.daily(),
            0,
            new Place.Past(past.daily(), Double.NEGATIVE_INFINITY, past.depthShare()));
    double ground = section.ground().levelAt(at.x());
    return material()
        .specimen(
            section,
            daily,
            weight,
            property -> {
              Marginal local = material().get(property).at(ground, at.y());
              return property == Property.SHANSEP_RATIO
                  ? 1
                  : property == moved ? local.at(score) : local.mean();
            })
        .strength(0)
        .cohesion();
  }
}
