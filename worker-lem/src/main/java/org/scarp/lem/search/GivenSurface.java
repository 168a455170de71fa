package org.scarp.lem.search;

import org.jspecify.annotations.Nullable;
import org.scarp.ground.Side;
import org.scarp.lem.slice.SlipSurface;

/**
 * One surface, and no search.
 *
 * @param side null for the way that it is driven
 */
public record GivenSurface(SlipSurface surface, @Nullable Side side) implements Search {
  @Override
  public Limits limits() {
    return Limits.toward(side);
  }

  @Override
  public void explore(Trials trials) {
    trials.keep(trials.attempt(surface));
  }
}
