package org.scarp.driver.study;

import java.util.List;
import org.scarp.lem.search.Search;
import org.scarp.lem.slice.SlipSurface;

/** The slip surfaces of a study by slices. */
public sealed interface Surfaces {
  /**
   * Surfaces that a search finds.
   *
   * @param eachRealization search anew every time, and not once for a set that serves them all
   */
  record Searched(Search search, boolean eachRealization) implements Surfaces {}

  /** Surfaces that the study states; each is a scenario. */
  record Given(List<Named> all) implements Surfaces {}

  /**
   * One given surface.
   *
   * @param key where the study states it
   */
  record Named(String name, SlipSurface surface, String key) {}
}
