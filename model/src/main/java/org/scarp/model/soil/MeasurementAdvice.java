package org.scarp.model.soil;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scarp.model.site.Measurements;
import org.scarp.model.site.RandomGroup;
import org.scarp.model.site.Site;
import org.scarp.sampler.field.Kriging;
import org.scarp.sampler.field.Patch;
import org.scarp.sampler.math.StandardNormal;

/** What became of the measurements, and where they disagree with the study. */
public final class MeasurementAdvice {
  /** For each of three tests, so that data which suit the study give 1% of false alarms. */
  private static final double SIGNIFICANCE = 0.003;

  private MeasurementAdvice() {}

  /** These assumptions, and then those about the measurements. */
  public static List<String> after(List<String> assumptions, Site site) {
    List<String> notes = new ArrayList<>(assumptions);
    for (Evidence evidence : Evidence.all(site)) {
      if (!evidence.isEmpty()) {
        notes.add(
            format(
                "%s is conditioned on %,d reading(s) in %,d interval(s); its mean values are those given the readings.",
                name(site, evidence),
                evidence.intervals().stream().mapToInt(Evidence.Interval::readings).sum(),
                evidence.intervals().size()));
      }
    }
    for (Measurements file : site.measurements()) {
      notes.add(file.note());
      Measurements.Skipped skipped = file.skipped();
      int unused = file.bySoil().values().stream().mapToInt(List::size).sum() - used(site, file);
      List<String> counts = new ArrayList<>();
      count(counts, skipped.outside(), "outside the section");
      count(counts, skipped.otherSoils(), "in soils that it does not apply to");
      count(counts, unused, "where the " + file.property().key() + " is not random");
      count(counts, skipped.blank(), "without a reading");
      if (!counts.isEmpty()) {
        notes.add(
            format(
                "%s: %,d row(s) used. Left out: %s.",
                file.source(), used(site, file), String.join(", ", counts)));
      }
    }
    return notes;
  }

  private static void count(List<String> counts, int count, String why) {
    if (count > 0) {
      counts.add(format("%,d %s", count, why));
    }
  }

  private static int used(Site site, Measurements file) {
    return site.conditionedBy(file).stream().mapToInt(soil -> file.in(soil).size()).sum();
  }

  public static List<String> warnings(Site site) {
    List<String> warnings = new ArrayList<>();
    for (Measurements file : site.measurements()) {
      warnings.addAll(file.warnings());
      if (used(site, file) == 0) {
        warnings.add(
            format(
                "%s has no effect: none of its readings lies in a soil that it applies to and whose %s is random (%,d are outside the section).",
                file.source(), file.property().key(), file.skipped().outside()));
      } else if (file.skipped().outside() > 0 && file.errors().kind() == Measurements.Kind.TABLE) {
        warnings.add(
            format(
                "%s has %,d reading(s) outside the section, which are left out.",
                file.source(), file.skipped().outside()));
      }
    }
    for (Evidence evidence : Evidence.all(site)) {
      if (evidence.isEmpty()) {
        continue;
      }
      int impossible = evidence.intervals().stream().mapToInt(Evidence.Interval::impossible).sum();
      if (impossible > 0) {
        warnings.add(
            format(
                "%s has %,d reading(s) that its distribution cannot give. Each is taken at the nearest 0.1%% quantile.",
                name(site, evidence), impossible));
      }
      List<String> conflicts = conflicts(evidence);
      if (!conflicts.isEmpty()) {
        warnings.add(
            name(site, evidence)
                + " is contradicted by its measurements: "
                + String.join("; ", conflicts)
                + ". Check the units, the soil boundaries and the stated error, and compare the study with scarp fit.");
      }
    }
    return warnings;
  }

  private static List<String> conflicts(Evidence evidence) {
    Kriging.Misfit misfit = evidence.kriging().misfit();
    double[] residuals = misfit.residuals();
    List<String> conflicts = new ArrayList<>();
    if (isRare(misfit.offset(), 1)) {
      conflicts.add(
          format(
              "they lie %.1f standard errors %s its mean",
              Math.abs(misfit.offset()), misfit.offset() < 0 ? "below" : "above"));
    }
    if (residuals.length == 1) {
      return conflicts;
    }
    if (misfit.chanceOfMore() < SIGNIFICANCE) {
      conflicts.add(
          format("they scatter %.1f times as much as the study allows", misfit.scatter()));
    }
    int worst =
        IntStream.range(0, residuals.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(residuals[i])))
            .orElseThrow();
    if (isRare(residuals[worst], residuals.length)) {
      Evidence.Interval interval = evidence.intervals().get(worst);
      Patch patch = interval.observation().patch();
      conflicts.add(
          format(
              "%s at (%.2f, %.2f) is %.1f standard errors from what the others predict",
              interval.source(), patch.x(), patch.y(), Math.abs(residuals[worst])));
    }
    return conflicts;
  }

  private static boolean isRare(double score, int among) {
    return 2 * among * StandardNormal.cumulative(-Math.abs(score)) < SIGNIFICANCE;
  }

  private static String name(Site site, Evidence evidence) {
    List<RandomGroup.Use> uses = evidence.intervals().stream().map(Evidence.Interval::use).toList();
    return uses.stream()
            .map(use -> use.property().path())
            .distinct()
            .collect(Collectors.joining(" with the ", "The ", " of "))
        + uses.stream()
            .map(use -> site.section().soils().get(use.soil()).name())
            .distinct()
            .collect(Collectors.joining(" and "));
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
