package org.scarp.lem.search;

import org.scarp.ground.DefiniteSlope;
import org.scarp.lem.method.Procedure;
import org.scarp.lem.slice.Slicer;

/** Searches anew for each realization. For many realizations a {@link SurfaceSet} is faster. */
public record FreshSearch(Slicer slicer, Procedure procedure, Search search)
    implements SliceSolver {
  @Override
  public Answer solve(DefiniteSlope slope) {
    Trials trials =
        new Trials(slicer.under(slope.section()), procedure, slope, search.limits(), trial -> {});
    search.explore(trials);
    return trials.answer();
  }
}
