package org.scarp.studyfile.stix;

import java.util.Arrays;
import org.scarp.sampler.field.Marginal;
import org.scarp.sampler.math.StandardNormal;

/**
 * A figure of a soil or a state, as the calculation takes it.
 *
 * @param id tells it from all others, and is what correlations name
 * @param name suggests that of a variable
 * @param deviation of a lognormal distribution; 0 for a fixed value
 */
record Parameter(String id, String name, double value, double deviation) {
  /** The values that a calculation takes of what is stochastic. */
  enum Values {
    /** The fixed value that stands beside each distribution. */
    DETERMINISTIC,
    MEAN,
    /** The 5% quantiles. */
    DESIGN,
    PROBABILISTIC;

    static Values of(Item settings) {
      Item type = settings.get("CalculationType");
      return !type.exists()
          ? DETERMINISTIC
          : Arrays.stream(values())
              .filter(each -> each.name().equalsIgnoreCase(type.text()))
              .findFirst()
              .orElseThrow(
                  () -> type.refuse("Scarp does not know the type \"" + type.label() + "\""));
    }

    /**
     * The figure under a key of this item.
     *
     * @param stochastic whether its owner allows it a distribution
     */
    Parameter of(String id, String name, Item parent, String key, boolean stochastic) {
      Item spread = parent.get(key + "StochasticParameter");
      return this == DETERMINISTIC || !stochastic || !spread.get("IsProbabilistic").flag()
          ? fixed(parent.get(key).number())
          : of(
              id,
              name,
              spread.get("Mean").number(),
              spread.get("StandardDeviation").number(),
              spread);
    }

    Parameter of(String id, String name, double mean, double deviation, Item blamed) {
      if (deviation < 0 || (deviation > 0 && mean <= 0)) {
        throw blamed.refuse(
            "a lognormal distribution needs a mean above 0, and a deviation of at least 0");
      }
      if (deviation == 0 || this == DETERMINISTIC || this == MEAN) {
        return fixed(mean);
      }
      return this == DESIGN
          ? fixed(Marginal.lognormal(mean, deviation).at(StandardNormal.quantile(0.05)))
          : new Parameter(id, name, mean, deviation);
    }
  }

  static Parameter fixed(double value) {
    return new Parameter("", "", value, 0);
  }

  boolean isRandom() {
    return deviation > 0;
  }
}
