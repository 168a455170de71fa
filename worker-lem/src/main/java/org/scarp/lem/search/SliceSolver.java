package org.scarp.lem.search;

import java.util.Optional;
import org.scarp.ground.CellValues;
import org.scarp.ground.DefiniteSlope;
import org.scarp.lem.cell.Cells;
import org.scarp.lem.method.Equilibrium;
import org.scarp.lem.method.Procedure;
import org.scarp.lem.slice.Slicer;
import org.scarp.lem.slice.Slices;

/** The least factor of safety of any slope of one shape. Immutable, so threads may share one. */
public sealed interface SliceSolver permits SurfaceSet, FreshSearch, WarmSearch {
  /** That of the slope at mean values. */
  Slicer slicer();

  Procedure procedure();

  Answer solve(DefiniteSlope slope);

  /** Empty if each slope gets surfaces of its own. */
  default Optional<SurfaceSet> fixedSet() {
    return Optional.empty();
  }

  default Cells cells() {
    return slicer().cells();
  }

  /** The derivative of a surface's factor by every soil value. */
  default CellValues gradient(DefiniteSlope slope, Slices surface) {
    return new Equilibrium(cells().under(slope.section()), procedure(), slope).gradient(surface);
  }
}
