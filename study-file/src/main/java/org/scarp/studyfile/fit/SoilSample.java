package org.scarp.studyfile.fit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.Polyline;
import org.scarp.ground.Property;
import org.scarp.model.site.Measurements;
import org.scarp.model.site.Quantity;
import org.scarp.model.site.Reading;
import org.scarp.model.site.Site;
import org.scarp.sampler.field.Patch;
import org.scarp.sampler.fit.Datum;
import org.scarp.sampler.fit.FieldFit;

/**
 * The readings of one property in one soil.
 *
 * @param soil its name; null where the files come without a study
 * @param datum the level that depth counts from; NaN for the {@code ground}
 */
public record SoilSample(
    @Nullable String soil, Property property, List<Series> series, Polyline ground, double datum) {

  /** The readings of one file. */
  record Series(List<Reading> readings, Measurements.Errors errors) {
    /** A lognormal distribution has no others. */
    List<Reading> positive() {
      return readings.stream().filter(reading -> reading.value() > 0).toList();
    }

    double relative(Measurements.Deviation deviation) {
      double mean = positive().stream().mapToDouble(Reading::value).average().orElse(1);
      return deviation.at(mean) / mean;
    }
  }

  /** One for each soil and property that has readings, whether or not it is random yet. */
  public static List<SoilSample> of(Site site) {
    List<SoilSample> samples = new ArrayList<>();
    for (int soil = 0; soil < site.materials().size(); soil++) {
      for (Property property : Property.values()) {
        List<Series> series = seriesOf(site, soil, property);
        if (!series.isEmpty()) {
          // A buried layer's strength follows its own depth, whatever stands on top of it.
          Quantity stated = site.materials().get(soil).get(property);
          double datum = stated.perDepth() != 0 || soil == 0 ? stated.datum() : top(series);
          String name = site.section().soils().get(soil).name();
          samples.add(new SoilSample(name, property, series, site.section().ground(), datum));
        }
      }
    }
    return samples;
  }

  private static List<Series> seriesOf(Site site, int soil, Property property) {
    return site.measurements().stream()
        .filter(file -> site.measuredBy(file, soil) == property && !file.in(soil).isEmpty())
        .map(file -> site.asMeasuredIn(file, soil))
        .map(file -> new Series(file.in(soil), file.errors()))
        .toList();
  }

  /** The highest reading's level, to a tenth. */
  static double top(List<Series> series) {
    double highest =
        series.stream()
            .flatMap(each -> each.readings.stream())
            .mapToDouble(Reading::y)
            .max()
            .orElse(0);
    return Math.ceil(10 * highest - 1e-6) / 10 + 0.0;
  }

  int readings() {
    return series.stream().mapToInt(each -> each.readings.size()).sum();
  }

  int notPositive() {
    return readings() - series.stream().mapToInt(each -> each.positive().size()).sum();
  }

  /** The largest of the files', as if all shared it. */
  double bias() {
    return series.stream().mapToDouble(each -> each.relative(each.errors.bias())).max().orElse(0);
  }

  /** The averages over the files' intervals, or over longer ones if those are too many. */
  List<Datum> data() {
    var levels =
        series.stream()
            .flatMap(s -> s.readings.stream())
            .mapToDouble(Reading::y)
            .summaryStatistics();
    double shortest = Math.max(1e-3, (levels.getMax() - levels.getMin()) / FieldFit.MOST_DATA);
    List<Datum> data = data(0);
    // Each file is one datum in the end, and there are fewer files than data.
    for (double least = shortest; data.size() > FieldFit.MOST_DATA; least *= 1.1) {
      data = data(least);
    }
    return data;
  }

  private List<Datum> data(double leastInterval) {
    List<Datum> data = new ArrayList<>();
    for (Series each : series) {
      double error = each.relative(each.errors.own());
      double interval = Math.max(leastInterval, each.errors.interval());
      for (List<Reading> readings : Patch.gather(each.positive(), interval)) {
        Patch patch = Patch.around(readings);
        double depth = (Double.isNaN(datum) ? ground.levelAt(patch.x()) : datum) - patch.y();
        double logarithm =
            readings.stream().mapToDouble(r -> StrictMath.log(r.value())).average().orElseThrow();
        data.add(new Datum(patch, Math.max(0, depth), logarithm, error));
      }
    }
    return data;
  }
}
