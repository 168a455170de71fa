package org.scarp.sampler.work;

import java.util.List;
import org.scarp.sampler.LimitState;

/**
 * Where to look for modes of failure that Markov chains could lose.
 *
 * @param wide whether the variables are so few that draws from far and wide find every mode
 * @param directions of unit length in standard normal space, in each of which some mode may lie
 */
public record Leads(boolean wide, List<double[]> directions) {
  public static final Leads NONE = new Leads(false, List.of());

  private static final int FEW_VARIABLES = 12;

  /** A limit state that knows where its modes may lie. */
  public interface Known {
    List<double[]> directions();
  }

  public static Leads of(LimitState model) {
    return model instanceof Known known
        ? new Leads(false, known.directions())
        : new Leads(model.dimension() > 0 && model.dimension() <= FEW_VARIABLES, List.of());
  }
}
