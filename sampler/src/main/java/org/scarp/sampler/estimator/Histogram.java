package org.scarp.sampler.estimator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.scarp.sampler.estimate.Bin;
import org.scarp.sampler.estimate.CurvePoint;
import org.scarp.sampler.estimate.Moments;
import org.scarp.sampler.estimate.Probability;
import org.scarp.sampler.work.Sample;

/**
 * The distribution of a response in flat memory: bins of a round width, chosen from the first
 * batch.
 */
final class Histogram {
  static final String MEAN = "response_mean";
  static final String STANDARD_DEVIATION = "response_sd";

  private static final int BINS_PER_DEVIATION = 4;

  /** Values further than this many bins from the first batch's median share the outermost bins. */
  private static final int REACH = 200;

  private final Moments.Sum response = new Moments.Sum();
  private final NavigableMap<Long, Tray> trays = new TreeMap<>();
  private double width = Double.NaN;
  private long centre;

  private static final class Tray {
    private final Moments.Sums measures = new Moments.Sums();
    private long count;
  }

  void add(List<Sample> samples) {
    if (trays.isEmpty()) {
      chooseBins(
          samples.stream().mapToDouble(sample -> sample.verdict().score()).sorted().toArray());
    }
    for (Sample sample : samples) {
      double value = sample.verdict().score();
      response.add(value, 1);
      long index =
          (long)
              Math.max(
                  (double) (centre - REACH),
                  Math.min((double) (centre + REACH), Math.ceil(value / width)));
      Tray tray = trays.computeIfAbsent(index, unused -> new Tray());
      tray.count++;
      tray.measures.add(sample.verdict().measures(), 1);
    }
  }

  private void chooseBins(double[] sorted) {
    double deviation =
        (sorted[(int) (0.84 * sorted.length)] - sorted[(int) (0.16 * sorted.length)]) / 2;
    double wanted =
        deviation > 0 && Double.isFinite(deviation) ? deviation / BINS_PER_DEVIATION : 0.01;
    double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(wanted)));
    width = decade * (wanted >= 5 * decade ? 5 : wanted >= 2 * decade ? 2 : 1);
    double median = sorted[sorted.length / 2];
    centre = Double.isFinite(median) ? (long) (median / width) : 0;
  }

  List<Bin> bins() {
    return trays.entrySet().stream()
        .map(
            entry ->
                new Bin(
                    edge(entry.getKey() - 1),
                    edge(entry.getKey()),
                    entry.getValue().count,
                    entry.getValue().measures.moments()))
        .toList();
  }

  /** The upper edge of a bin, to the digits that it is meant to have. */
  private double edge(long index) {
    if (index < centre - REACH || index >= centre + REACH) {
      return index < centre ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return Double.parseDouble(String.format(Locale.ROOT, "%.12g", (double) index * width));
  }

  List<CurvePoint> curve() {
    List<Bin> bins = bins();
    long total = bins.stream().mapToLong(Bin::count).sum();
    List<CurvePoint> curve = new ArrayList<>();
    long below = 0;
    for (Bin bin : bins) {
      below += bin.count();
      if (Double.isFinite(bin.to())) {
        curve.add(new CurvePoint(bin.to(), Probability.binomial(below, total)));
      }
    }
    return curve;
  }

  Map<String, Double> diagnostics() {
    Moments moments = response.moments();
    if (moments.count() < 2) {
      return Map.of();
    }
    double bessel = Math.sqrt((double) moments.count() / ((double) moments.count() - 1));
    return Map.of(MEAN, moments.mean(), STANDARD_DEVIATION, bessel * moments.standardDeviation());
  }
}
