package org.scarp.sampler.work;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scarp.sampler.LimitState;

/**
 * What an estimator may know of a model beforehand: where to look for modes of failure that Markov
 * chains could lose, and any line along which it needs no solves.
 *
 * @param wide whether the variables are so few that draws from far and wide find every mode
 * @param directions of unit length in standard normal space, in each of which some mode may lie
 */
public record Leads(boolean wide, List<double[]> directions, @Nullable Line line) {
  public static final Leads NONE = new Leads(false, List.of(), null);

  private static final int FEW_VARIABLES = 12;

  /** A limit state that has leads of its own. */
  public interface Known {
    Leads leads();
  }

  public static Leads of(LimitState model) {
    return model instanceof Known known
        ? known.leads()
        : new Leads(model.dimension() > 0 && model.dimension() <= FEW_VARIABLES, List.of(), null);
  }
}
