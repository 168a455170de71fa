package org.scarp.model.realization;

import java.util.Map;
import java.util.TreeMap;
import org.scarp.ground.WaterLevels;
import org.scarp.model.site.Action;
import org.scarp.model.site.Exposure;
import org.scarp.model.study.FailureMeasures;

/**
 * The random water and loads of one realization.
 *
 * @param scores by variable of the exposure
 */
public record Actions(Exposure exposure, double[] scores) {
  public double valueOf(Action action) {
    return action.at(scores[action.variable()]);
  }

  /** These measures of a failure, and those of its water if the level is random. */
  public Map<String, Double> beside(Map<String, Double> measures) {
    Action level = exposure.level().orElse(null);
    if (level == null) {
      return measures;
    }
    double value = valueOf(level);
    WaterLevels stated = ((Action.OuterLevel) level.effect()).waters();
    Map<String, Double> all = new TreeMap<>(measures);
    all.put(FailureMeasures.WATER_LEVEL, value);
    all.put(
        FailureMeasures.EXTRAPOLATED_WATER,
        value < stated.lowest() || value > stated.highest() ? 1.0 : 0.0);
    return all;
  }
}
