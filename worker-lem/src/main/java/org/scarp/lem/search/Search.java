package org.scarp.lem.search;

import org.scarp.lem.slice.SlipSurface;

/** A way to choose slip surfaces. The same soil values always lead it to the same ones. */
public sealed interface Search
    permits GivenSurface, CircleGrid, GeneticSearch, PolylineSearch, ArcsSearch {
  Limits limits();

  /** What it cannot find, as a sentence for a result. */
  String blindSpot();

  /** Tries surfaces, and keeps those worth solving for other realizations. */
  void explore(Trials trials);

  /** Moves a surface that it found in like soil to the nearest minimum, if it has a way to. */
  default void descend(Trials trials, SlipSurface start, double factor) {}
}
