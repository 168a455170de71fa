package org.scarp.model.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.scarp.ground.History;
import org.scarp.ground.Point;
import org.scarp.model.key.Range;
import org.scarp.model.site.Action;
import org.scarp.model.site.Exposure;
import org.scarp.model.site.Site;
import org.scarp.model.study.FailureMeasures;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.estimate.Moments;
import org.scarp.sampler.math.StandardNormal;

/** What an engineer should know of random water and loads, and of a survived load. */
public final class ExposureAdvice {
  /** Of the probability. */
  private static final double NOTABLE = 0.25;

  private ExposureAdvice() {}

  static List<String> notes(Site site) {
    List<String> notes = new ArrayList<>();
    Exposure exposure = site.exposure();
    exposure
        .level()
        .ifPresent(
            level ->
                notes.add(
                    "The probability is for one year, at its highest water level. The factor of safety and the drawing are for the mean of that level, "
                        + Point.format(level.marginal().mean(), 3)
                        + "."));
    Exposure.Ordeal survived = exposure.survived();
    if (survived != null) {
      notes.add(
          "The ground and the model factor are taken to be the same today as on the day that was survived."
              + (survived.loads().isEmpty() && !site.section().loads().isEmpty()
                  ? " That day had no loads, since survived lists none. This is the safe side, unless a load holds the slope."
                  : ""));
    }
    return notes;
  }

  static List<String> warnings(Site site) {
    List<String> warnings = new ArrayList<>();
    Exposure exposure = site.exposure();
    for (Action action : exposure.all()) {
      Range range = action.effect().range();
      // A load that is raised to 0 is heavier than the study says, which hardly matters while it is
      // rare.
      double below = StandardNormal.cumulative(action.marginal().scoreOf(range.min()));
      if (below > 0.01) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "%s is negative with a probability of %.2g. Such values are taken as 0.",
                action.key(),
                below));
      }
    }
    History history = site.section().history();
    if (history != null
        && !exposure.floods(site.section()).isEmpty()
        && history.states().stream().anyMatch(History.State::asWetAsToday)) {
      warnings.add(
          "There is no water.daily, so the yield stress falls as the water rises. State the daily water, to which pop and ocr refer.");
    }
    return warnings;
  }

  /** Those that only the result can give. */
  public static List<String> givenFailure(Site site, Estimate estimate) {
    List<String> warnings = new ArrayList<>();
    Moments level = estimate.measures().get(FailureMeasures.WATER_LEVEL);
    if (level == null) {
      return warnings;
    }
    double beyond = Moments.meanIn(estimate.measures(), FailureMeasures.EXTRAPOLATED_WATER);
    if (beyond > NOTABLE) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%.0f%% of the probability comes from levels beyond those of water.at_levels, where the lines are extrapolated. Let its entries reach from %s to %s.",
              100 * beyond,
              Point.format(Math.max(level.min(), level.mean() - 2 * level.standardDeviation()), 3),
              Point.format(
                  Math.min(level.max(), level.mean() + 2 * level.standardDeviation()), 3)));
    }
    double crest = site.section().ground().highest().y();
    if (level.mean() > crest) {
      warnings.add(
          "Most failures have the water above the highest ground. Scarp does not model overflow.");
    }
    return warnings;
  }
}
