package org.scarp.studyfile.fit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scarp.files.Json;
import org.scarp.ground.Point;
import org.scarp.sampler.fit.Datum;
import org.scarp.sampler.fit.FieldFit;
import org.scarp.sampler.fit.FieldFit.Figure;

/** The field that a sample gives, in the words of a study. */
public record Fitted(SoilSample sample, int intervals, FieldFit fit, List<String> warnings) {
  /** Above it, the readings are more likely of several soils than of one. */
  private static final double LARGE_COV = 0.6;

  /** The most that a study takes. */
  private static final double MAX_COV = 5;

  /**
   * Empty if the sample is too small.
   *
   * @param errorStated if not, an error that the data clearly show is taken in place of none
   */
  public static Optional<Fitted> of(SoilSample sample, boolean withTrend, boolean errorStated) {
    List<Datum> data = sample.data();
    if (!FieldFit.isPossible(data)) {
      return Optional.empty();
    }
    FieldFit fit = FieldFit.of(data, sample.bias(), withTrend);
    List<String> warnings = new ArrayList<>();
    OptionalDouble error = fit.betterError();
    if (error.isPresent()) {
      String cov = Point.format(error.getAsDouble());
      warnings.add(
          errorStated
              ? "An error of one interval with a CoV near "
                  + cov
                  + " explains the readings far better than the stated one, which distorts cov and theta."
              : "The readings show an error with a CoV near "
                  + cov
                  + ", which is taken off; --error states another.");
      fit = errorStated ? fit : fit.withError(error.getAsDouble());
    }
    if (sample.notPositive() > 0) {
      warnings.add(
          sample.notPositive()
              + " reading(s) of zero or less are left out, so the mean is too high if they are real.");
    }
    if (fit.thetaAcross().low() < fit.spacing()) {
      warnings.add(
          "Theta may be shorter than the data's spacing of "
              + text(fit.spacing())
              + ", and is then not resolved.");
    }
    if (fit.thetaAcross().high() > fit.length()) {
      warnings.add(
          "Theta may be longer than the record of "
              + text(fit.length())
              + ". The upper limits of theta and cov then depend on the fit's prior.");
    }
    if (fit.cov().value() > LARGE_COV) {
      warnings.add("The CoV is very large. Are the readings all of one soil?");
    }
    String name = name(sample) + ": ";
    return Optional.of(
        new Fitted(sample, data.size(), fit, warnings.stream().map(each -> name + each).toList()));
  }

  /** For a sample that is too small. */
  public static String whyNot(SoilSample sample) {
    return String.format(
        Locale.ROOT,
        "%s cannot be fitted from %,d readings in %,d intervals: that takes positive readings which vary, in at least %d intervals and at several levels.",
        name(sample),
        sample.readings(),
        sample.data().size(),
        FieldFit.LEAST_DATA);
  }

  private static String name(SoilSample sample) {
    return "The "
        + sample.property().path()
        + (sample.soil() == null ? "" : " of " + sample.soil());
  }

  private Map<String, Figure> figures() {
    Map<String, Figure> figures = new LinkedHashMap<>();
    figures.put("mean", fit.mean());
    if (fit.hasTrend()) {
      figures.put("per_depth", fit.perDepth());
    }
    figures.put("cov", fit.cov());
    figures.put("theta_vertical", fit.thetaAcross());
    return figures;
  }

  /**
   * On one line, so that it pastes at any indentation. A study conditions on the same readings, so
   * there the mean is left unknown: a fitted uncertainty would count them twice.
   */
  private String block() {
    String datum =
        Double.isNaN(sample.datum()) ? "" : ", below_level: " + Point.format(sample.datum());
    return String.format(
        Locale.ROOT,
        "%s: {distribution: lognormal, mean: %s, cov: %s,%s field: {theta: [%s, %s], mean_uncertainty: %s}}",
        sample.property().path().replace("shansep.", ""),
        text(Math.min(sample.property().max(), fit.mean().value())),
        text(Math.min(MAX_COV, fit.cov().value())),
        fit.hasTrend() ? " trend: {per_depth: " + text(fit.perDepth().value()) + datum + "}," : "",
        Point.format(fit.thetaAlong().value(), 2),
        text(fit.thetaAcross().value()),
        sample.soil() == null ? Point.format(fit.meanDeviation(), 2) : "unknown");
  }

  /** The figures as YAML comments, and then the block. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "# %s, from %,d readings in %,d intervals",
            name(sample),
            sample.readings(),
            intervals));
    lines.add(row("", "estimate", "95% interval"));
    figures()
        .forEach(
            (name, figure) ->
                lines.add(
                    row(
                        name,
                        text(figure.value()),
                        text(figure.low()) + " to " + text(figure.high()))));
    lines.add("# The horizontal theta is little more than a guess: try others.");
    lines.add(
        sample.soil() == null
            ? "# If the study lists these files under measurements, write mean_uncertainty: unknown."
            : "# Without the measurements, write mean_uncertainty: "
                + Point.format(fit.meanDeviation(), 2)
                + ".");
    lines.add(block());
    return lines;
  }

  private static String row(String name, String value, String interval) {
    return String.format(Locale.ROOT, "#   %-16s%-10s%s", name, value, interval);
  }

  public ObjectNode toJson() {
    ObjectNode json =
        Json.object()
            .put("soil", sample.soil())
            .put("property", sample.property().key())
            .put("readings", sample.readings())
            .put("intervals", intervals);
    figures()
        .forEach(
            (name, figure) ->
                json.putObject(name)
                    .put("estimate", figure.value())
                    .putArray("interval")
                    .add(figure.low())
                    .add(figure.high()));
    json.set("below_level", Json.number(sample.datum()));
    json.put("mean_uncertainty", fit.meanDeviation()).put("block", block());
    warnings.forEach(json.putArray("warnings")::add);
    return json;
  }

  private static String text(double value) {
    return Point.format(value, 3);
  }
}
