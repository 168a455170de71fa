package org.scarp.model.slices;

import java.util.Comparator;
import java.util.Optional;
import org.scarp.ground.Flow;
import org.scarp.lem.method.Procedure;
import org.scarp.model.key.BadKeyException;
import org.scarp.model.key.Keyword;
import org.scarp.model.key.Range;
import org.scarp.model.site.Site;
import org.scarp.model.study.MeanSolution;
import org.scarp.model.study.Study;
import org.scarp.model.study.Subject;

/**
 * A cross-section, checked by a method of slices.
 *
 * @param cellWidth infinite, like the height, where the cells need only follow the soils
 * @param slices the least number on a surface
 */
public record MethodOfSlices(
    Site site,
    Procedure procedure,
    Flow flow,
    double cellWidth,
    double cellHeight,
    int slices,
    Surfaces surfaces)
    implements Subject {
  public static final Range SLICES = Range.from(4, 1000);

  public MethodOfSlices {
    if (!(cellWidth > 0 && cellHeight > 0)) {
      throw new BadKeyException("model.element_size", "must be above 0");
    }
    SLICES.require("model.slices", slices);
  }

  /** With cells and slices of half the size, and a whole search in each realization. */
  MethodOfSlices halved() {
    return new MethodOfSlices(
        site,
        procedure,
        flow,
        cellWidth / 2,
        cellHeight / 2,
        (int) Math.min(SLICES.max(), 2.0 * slices),
        surfaces instanceof Surfaces.Searched searched
            ? new Surfaces.Searched(searched.search(), Surfaces.Searching.EACH_REALIZATION)
            : surfaces);
  }

  @Override
  public SliceSetup setUp(Study study) {
    return site.seismicCases()
        .map(section -> SliceSetup.of(study, this, section))
        .min(Comparator.comparingDouble(setup -> setup.atMeans().value()))
        .orElseThrow();
  }

  @Override
  public String description(MeanSolution solution) {
    return "method of slices, " + Keyword.of(procedure.method());
  }

  @Override
  public Optional<Site> ground() {
    return Optional.of(site);
  }
}
