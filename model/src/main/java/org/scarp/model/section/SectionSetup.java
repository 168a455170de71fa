package org.scarp.model.section;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Section;
import org.scarp.ground.Uplift;
import org.scarp.model.analysis.AnalysisMethod;
import org.scarp.model.realization.RandomSlope;
import org.scarp.model.realization.StrengthLine;
import org.scarp.model.site.Edition;
import org.scarp.model.site.Quantity;
import org.scarp.model.site.Site;
import org.scarp.model.soil.CellGrid;
import org.scarp.model.soil.SoilFields;
import org.scarp.model.study.MeanSolution;
import org.scarp.model.study.Setup;
import org.scarp.model.study.Study;
import org.scarp.sampler.work.Leads;

/**
 * A cross-section whose soils vary from cell to cell, solved at its mean values by either worker.
 */
public interface SectionSetup extends Setup {
  Study study();

  Site site();

  CellGrid grid();

  /**
   * Given any measurements, and with the pseudo-static force in the direction that is the less
   * safe.
   */
  DefiniteSlope mean();

  /**
   * Whether its cells end at the layers of a field of point values, and so resolve them exactly.
   */
  boolean followsLayers();

  /** What the rules of the first edition get wrong in its worker. */
  List<String> faultsOfTheFirstEdition();

  /** 0 if every slip counts. */
  double leastDepth();

  /**
   * What estimators may know of its model.
   *
   * @param scalable whether its worker's answers grow with the strengths, and can be scaled
   */
  default Leads leads(RandomSlope slope, boolean scalable) {
    if (study().edition() == Edition.FIRST) {
      return Leads.NONE;
    }
    boolean guided = study().analysis().method() == AnalysisMethod.GUIDED;
    return new Leads(
        false,
        Stream.concat(
                Weakening.all(site(), grid(), leastDepth()).stream()
                    .flatMap(each -> each.direction(slope).stream()),
                slope.extremes().stream())
            .toList(),
        scalable && guided ? StrengthLine.of(slope).orElse(null) : null);
  }

  default Section section() {
    return mean().section();
  }

  @Override
  default int dimension() {
    return SoilFields.mostVariables(site(), grid())
        + (site().modelFactor().isRandom() ? 1 : 0)
        + site().exposure().variables().size();
  }

  /** These measures of the sliding body at mean values, and any uplift factor. */
  default Map<String, Double> withUplift(Map<String, Double> body) {
    Map<String, Double> measures = new TreeMap<>(body);
    Uplift.of(section())
        .ifPresent(uplift -> measures.put(MeanSolution.UPLIFT_FACTOR, uplift.factor()));
    return measures;
  }

  /** Builds the random fields, which takes seconds. */
  default RandomSlope randomSlope() {
    // With normal distributions, the origin is at the means.
    boolean normal = study().analysis().estimation().linearizesAtMeans();
    UnaryOperator<Quantity> shape = normal ? Quantity::asNormal : UnaryOperator.identity();
    return new RandomSlope(
        section(),
        mean().laws(),
        SoilFields.of(site(), grid(), shape),
        shape.apply(site().modelFactor()).marginal(),
        normal ? site().exposure().asNormal() : site().exposure());
  }
}
