package org.scarp.model.soil;

import java.util.List;
import java.util.Locale;
import org.scarp.ground.CellValues;
import org.scarp.model.key.BadKeyException;
import org.scarp.model.site.FieldSpec;
import org.scarp.model.site.Quantity;
import org.scarp.model.site.RandomGroup;
import org.scarp.model.site.Site;
import org.scarp.sampler.field.Kriging;
import org.scarp.sampler.field.Marginal;
import org.scarp.sampler.field.Scores;

/** The mean values of a site, given its measurements. */
public final class ConditionedMeans {
  /** The work grows with the cube of the intervals, and the memory with intervals times cells. */
  private static final int MAX_INTERVALS = 1500;

  private static final double MAX_PRODUCT = 2e7;

  private ConditionedMeans() {}

  /**
   * Far from any measurement, these are the means that the study states.
   *
   * @throws BadKeyException if the fields do not fit these cells, or the measurements are too many
   *     or missing
   */
  public static CellValues of(Site site, CellGrid grid) {
    SoilFields.requireFit(site, grid);
    CellValues means = SoilFields.meanValues(site, grid);
    for (Evidence evidence : Evidence.all(site)) {
      int[] cells = grid.cellsOf(evidence.group());
      if (cells.length == 0) {
        continue;
      }
      require(site, evidence, cells.length);
      if (evidence.isEmpty()) {
        continue;
      }
      Kriging.Moments moments = evidence.kriging().moments(grid.shapesOf(cells));
      for (RandomGroup.Use use : evidence.group().uses()) {
        Quantity quantity = site.materials().get(use.soil()).get(use.property());
        double[] values = means.get(use.property());
        double[] rises = SoilFields.rises(site, grid, cells, quantity);
        for (int i = 0; i < cells.length; i++) {
          if (grid.soil()[cells[i]] == use.soil()) {
            Marginal local = quantity.family().after(rises[i]);
            values[cells[i]] =
                use.property()
                    .clamp(
                        Scores.expectation(
                            local::at,
                            moments.mean()[use.row()][i],
                            moments.variance()[use.row()][i]));
          }
        }
      }
    }
    return means;
  }

  private static void require(Site site, Evidence evidence, int cells) {
    FieldSpec spec = evidence.group().field();
    List<RandomGroup.Use> uses = evidence.group().uses();
    String soil = site.section().soils().get(uses.get(0).soil()).name();
    for (RandomGroup.Use use : uses) {
      boolean measured =
          evidence.intervals().stream().anyMatch(each -> each.use().row() == use.row());
      if (spec != null && spec.meanIsUnknown() && !measured) {
        throw new BadKeyException(
            (use.row() == 0
                    ? evidence.group().key()
                    : "soils[" + use.soil() + "]." + use.property().path())
                + ".field.mean_uncertainty",
            "an unknown mean needs measurements of this property in "
                + soil
                + ", and there are none");
      }
    }
    int count = evidence.intervals().size();
    double values = spec == null ? 1 : (double) cells * evidence.group().mixing()[0].length;
    int limit = (int) Math.min(MAX_INTERVALS, MAX_PRODUCT / values);
    if (count > limit) {
      throw new BadKeyException(
          "measurements",
          String.format(
              Locale.ROOT,
              "the readings in %s fill %,d intervals, and with its %,d cells the limit is %,d. Give the files a larger interval",
              soil,
              count,
              cells,
              limit));
    }
    if (2 * evidence.intervals().stream().mapToLong(Evidence.Interval::impossible).sum()
        > evidence.intervals().stream().mapToLong(Evidence.Interval::readings).sum()) {
      throw new BadKeyException(
          "measurements",
          "most readings in "
              + soil
              + " are values that its distribution cannot take. Check their units, and the distribution's range");
    }
  }
}
