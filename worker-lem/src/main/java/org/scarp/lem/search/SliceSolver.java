package org.scarp.lem.search;

import java.util.Optional;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Linearization;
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

  /** Of one surface's factor. */
  default Linearization linearize(DefiniteSlope slope, Slices surface) {
    Equilibrium equilibrium = new Equilibrium(cells().under(slope.section()), procedure(), slope);
    double factor = equilibrium.factor(surface).value();
    return new Linearization(
        factor,
        equilibrium.gradient(surface),
        other -> {
          Slicer own = slicer().under(other);
          Equilibrium changed = new Equilibrium(own.cells(), procedure(), slope.under(other));
          return own.cut(surface.surface(), surface.side())
              .map(cut -> changed.factor(cut).value() - factor)
              .filter(Double::isFinite)
              .orElse(0.0);
        });
  }
}
