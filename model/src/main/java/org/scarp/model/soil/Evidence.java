package org.scarp.model.soil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.scarp.model.site.Measurements;
import org.scarp.model.site.Quantity;
import org.scarp.model.site.RandomGroup;
import org.scarp.model.site.Reading;
import org.scarp.model.site.Site;
import org.scarp.sampler.field.Cell;
import org.scarp.sampler.field.FieldPrior;
import org.scarp.sampler.field.GaussianFields;
import org.scarp.sampler.field.Kriging;
import org.scarp.sampler.field.Marginal;
import org.scarp.sampler.field.Observation;
import org.scarp.sampler.field.Patch;
import org.scarp.sampler.field.Scores;

/**
 * What the measurements say about one group of random properties, in terms of the Gaussian fields
 * behind them.
 */
record Evidence(RandomGroup group, FieldPrior prior, List<Interval> intervals) {
  /** The score of a reading beyond its distribution's range: the quantile of one in a thousand. */
  private static final double BEYOND_RANGE = 3.09;

  /** An error of this many deviations leaves nothing to learn. */
  private static final double USELESS = 1e3;

  /**
   * Neighbouring readings, as one observation.
   *
   * @param impossible how many of them the distribution cannot give
   */
  record Interval(
      RandomGroup.Use use, Observation observation, String source, int readings, int impossible) {}

  /** For every group, measured or not. */
  static List<Evidence> all(Site site) {
    return site.randomGroups().stream()
        .map(group -> of(site, group, UnaryOperator.identity()))
        .toList();
  }

  /**
   * @param shape as in {@link SoilFields#of}
   */
  static Evidence of(Site site, RandomGroup group, UnaryOperator<Quantity> shape) {
    List<Interval> intervals = new ArrayList<>();
    for (Measurements file : site.measurements()) {
      for (RandomGroup.Use use : group.uses()) {
        if (site.measuredBy(file, use.soil()) == use.property() && !file.in(use.soil()).isEmpty()) {
          Quantity quantity = site.materials().get(use.soil()).get(use.property());
          intervals.addAll(
              intervals(site, site.asMeasuredIn(file, use.soil()), use, shape.apply(quantity)));
        }
      }
    }
    return new Evidence(group, group.prior(site.section()), List.copyOf(intervals));
  }

  private static List<Interval> intervals(
      Site site, Measurements file, RandomGroup.Use use, Quantity quantity) {
    int field = use.row();
    List<List<Reading>> gathered = Patch.gather(file.in(use.soil()), file.errors().interval());
    double[] scores = new double[gathered.size()];
    int[] impossible = new int[gathered.size()];
    for (int i = 0; i < scores.length; i++) {
      for (Reading reading : gathered.get(i)) {
        Marginal local = local(site, quantity, reading.x(), reading.y());
        var score = Scores.of(local::at, reading.value());
        impossible[i] += score.isEmpty() ? 1 : 0;
        scores[i] +=
            score.orElse(Math.copySign(BEYOND_RANGE, reading.value() - local.mean()))
                / gathered.get(i).size();
      }
    }
    // Errors are converted at the file's mean score. At each reading's own, they would give weak
    // and strong readings different weights, and so bias the result.
    double typical =
        Math.max(
            -BEYOND_RANGE, Math.min(BEYOND_RANGE, Arrays.stream(scores).sum() / scores.length));
    Measurements.Errors errors = file.errors();
    List<Interval> intervals = new ArrayList<>();
    for (int i = 0; i < scores.length; i++) {
      Patch patch = Patch.around(gathered.get(i));
      Marginal local = local(site, quantity, patch.x(), patch.y());
      double value = local.at(typical);
      double slope = local.slopeAt(typical);
      Observation observation =
          new Observation(
              field,
              patch,
              scores[i],
              inScores(errors.own().at(value), slope),
              2 * field + (errors.kind() == Measurements.Kind.CONE ? 1 : 0),
              inScores(errors.bias().at(value), slope));
      intervals.add(
          new Interval(use, observation, file.source(), gathered.get(i).size(), impossible[i]));
    }
    return intervals;
  }

  private static double inScores(double deviation, double slope) {
    return deviation < USELESS * slope ? deviation / slope : USELESS;
  }

  private static Marginal local(Site site, Quantity quantity, double x, double y) {
    return quantity.at(site.section().ground().levelAt(x), y);
  }

  boolean isEmpty() {
    return intervals.isEmpty();
  }

  Kriging kriging() {
    return new Kriging(prior, intervals.stream().map(Interval::observation).toList());
  }

  GaussianFields fields(List<Cell> cells) {
    return isEmpty() ? prior.over(cells) : kriging().over(cells);
  }

  /** No fewer than the variables that come on top of those of the cells. */
  int furtherVariables() {
    return group.mixing()[0].length
        * ((prior.meanDeviation() > 0 ? 1 : 0) + kriging().supportCount());
  }
}
