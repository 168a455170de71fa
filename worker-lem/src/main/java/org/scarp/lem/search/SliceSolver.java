package org.scarp.lem.search;

import org.scarp.lem.cell.Cells;
import org.scarp.lem.cell.SoilValues;

/** Given soil values per cell, the least factor of safety. Immutable, so threads may share one. */
public sealed interface SliceSolver permits SurfaceSet, FreshSearch {
  Cells cells();

  Answer solve(SoilValues values, boolean gradient);
}
