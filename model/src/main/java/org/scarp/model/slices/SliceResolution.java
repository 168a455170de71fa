package org.scarp.model.slices;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.GeometryException;
import org.scarp.lem.cell.Cells;
import org.scarp.lem.search.SliceSolver;
import org.scarp.lem.slice.Slicer;
import org.scarp.model.key.BadKeyException;
import org.scarp.model.site.Site;
import org.scarp.model.soil.CellGrid;
import org.scarp.model.soil.Resampling;
import org.scarp.sampler.refine.Resolution;
import org.scarp.sampler.work.Leads;

/**
 * A study by slices, at one size of its cells. After the first size, each realization gets a whole
 * search, so the first fall also holds what a warm start or a fixed set of surfaces misses.
 */
record SliceResolution(
    Site site, MethodOfSlices subject, CellGrid grid, DefiniteSlope mean, SliceModel limitState)
    implements Resolution {
  private static final double FINE = 8000;

  @Override
  public double elementSize() {
    return Math.min(subject.cellHeight(), site.section().thickness());
  }

  @Override
  public int elements() {
    return grid.count();
  }

  @Override
  public double bulk() {
    return grid.count() / FINE;
  }

  @Override
  public Optional<SliceResolution> finer(List<double[]> points) {
    MethodOfSlices finer = subject.halved();
    try {
      Cells cells =
          Cells.of(
              mean.section(), finer.cellWidth(), finer.cellHeight(), SliceSetup.layerLevels(site));
      CellGrid other = CellGrid.of(cells);
      Resampling step = Resampling.of(site, limitState.slope().fields(), grid, other);
      DefiniteSlope own = mean.with(step.mean());
      SliceSolver solver = finer.surfaces().solver(new Slicer(cells, finer.slices()), finer, own);
      List<Resampling> steps = Stream.concat(limitState.finer().stream(), Stream.of(step)).toList();
      return Optional.of(
          new SliceResolution(
              site,
              finer,
              other,
              own,
              new SliceModel(solver, limitState.slope(), Leads.NONE, steps, limitState.target())));
    } catch (GeometryException | BadKeyException tooMany) {
      return Optional.empty();
    }
  }
}
