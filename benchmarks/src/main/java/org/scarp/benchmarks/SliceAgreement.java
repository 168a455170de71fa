package org.scarp.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.scarp.ground.Place;
import org.scarp.ground.Shansep;
import org.scarp.ground.Specimen;
import org.scarp.ground.Tangent;
import org.scarp.lem.cell.Cells;
import org.scarp.lem.cell.SoilWeights;
import org.scarp.model.slices.SliceSetup;
import org.scarp.studyfile.stix.StixResult;

/** Counts the stored slices of D-Stability files at whose base Scarp finds the same figures. */
final class SliceAgreement {
  /** In kPa. */
  private static final double TOLERANCE = 0.05;

  private static final double ON_A_BOUNDARY = 0.001;

  /** By figure, the slices that agree and those that have it. */
  private final Map<String, int[]> counts = new LinkedHashMap<>();

  /** Returns the counts and the largest differences of the figures that do not all agree. */
  String add(StixResult stored, SliceSetup setup) {
    Cells cells = setup.solver().cells();
    SoilWeights weights = new SoilWeights(cells, setup.mean().soil());
    Map<String, DoubleSummaryStatistics> misses = new TreeMap<>();
    for (StixResult.Base base : stored.bases()) {
      double x = base.at().x();
      double y = base.at().y();
      int cell = cells.cellAt(cells.columnAt(x), x, y);
      Place place = setup.section().placeAt(x, y, cells.get(cell).soil());
      double weight = weights.stress(cell, x, y);
      Specimen specimen = setup.mean().specimen(cell, place, weight);
      double effective = specimen.effectiveStress();
      Tangent strength = specimen.strength(base.normalStress());
      double total = weight + place.load();
      compare("total stress", base.totalStress(), total, misses);
      compare("pore pressure", base.porePressure(), Math.min(total, place.porePressure()), misses);
      compare("effective stress", base.effectiveStress(), effective, misses);
      compare(
          "yield stress",
          base.yieldStress(),
          specimen.law() instanceof Shansep law ? law.yieldStress(specimen) : Double.NaN,
          misses);
      // On a boundary, the bar of Uplift-Van shears the weaker soil.
      for (double lift :
          stored.kind().startsWith("upliftvan")
              ? List.of(ON_A_BOUNDARY, -ON_A_BOUNDARY)
              : List.<Double>of()) {
        int other = cells.cellAt(cells.columnAt(x), x, y + lift);
        Tangent beyond =
            setup
                .mean()
                .specimen(
                    other, setup.section().placeAt(x, y + lift, cells.get(other).soil()), weight)
                .strength(base.normalStress());
        boolean weaker =
            cells.get(other).soil() != place.soil()
                && beyond.shearAt(effective) < strength.shearAt(effective);
        strength = weaker ? beyond : strength;
      }
      compare(
          strength.tanFriction() == 0 ? "undrained strength" : "strength with friction",
          base.strength(),
          strength.shearAt(base.normalStress()),
          misses);
    }
    return misses.entrySet().stream()
        .map(
            each ->
                String.format(
                    Locale.ROOT,
                    "%s %d, by up to %.2f",
                    each.getKey(),
                    each.getValue().getCount(),
                    each.getValue().getMax()))
        .collect(Collectors.joining("; "));
  }

  private void compare(
      String figure, double stored, double own, Map<String, DoubleSummaryStatistics> misses) {
    if (!Double.isNaN(stored)) {
      int[] count = counts.computeIfAbsent(figure, unused -> new int[2]);
      count[1]++;
      if (Math.abs(stored - own) <= TOLERANCE) {
        count[0]++;
      } else {
        misses
            .computeIfAbsent(figure, unused -> new DoubleSummaryStatistics())
            .accept(Math.abs(stored - own));
      }
    }
  }

  void print() {
    Benchmarks.row("");
    Benchmarks.header("figure | stored slices | within " + TOLERANCE + " kPa | share");
    counts.forEach(
        (figure, count) ->
            Benchmarks.row(
                "| %s | %,d | %,d | %.2f%% |",
                figure, count[1], count[0], 100.0 * count[0] / count[1]));
  }
}
