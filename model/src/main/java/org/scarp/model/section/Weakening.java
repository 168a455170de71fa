package org.scarp.model.section;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.ground.CellValues;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Flank;
import org.scarp.ground.Property;
import org.scarp.ground.Section;
import org.scarp.model.realization.RandomSlope;
import org.scarp.model.realization.Realization;
import org.scarp.model.site.Site;
import org.scarp.model.soil.CellGrid;
import org.scarp.sampler.math.Vectors;

/** The cells of one soil, or of all soils at one flank: where a mode of failure may lie. */
public record Weakening(BitSet cells) {
  private static final int MOST_FLANKS = 8;

  /** Lower flanks are the roughness of the ground. */
  private static final double LEAST_SHARE_OF_RELIEF = 0.03;

  /**
   * Those that may fail in the sense of the study: on its side, and no lower than its least depth.
   */
  public static List<Flank> flanks(Site site, double leastDepth) {
    Section section = site.section();
    return Flank.of(
            section.ground(), Math.max(leastDepth, LEAST_SHARE_OF_RELIEF * section.relief()))
        .stream()
        .filter(flank -> site.side() == null || flank.falls() == site.side())
        .toList();
  }

  /** Each soil and each of the steepest flanks. */
  public static List<Weakening> all(Site site, CellGrid grid, double leastDepth) {
    Stream<IntPredicate> soils =
        IntStream.range(0, site.materials().size())
            .mapToObj(soil -> cell -> grid.soil()[cell] == soil);
    Stream<IntPredicate> flanks =
        flanks(site, leastDepth).stream()
            .limit(MOST_FLANKS)
            .map(flank -> cell -> flank.isNear(grid.x()[cell], grid.y()[cell]));
    return Stream.concat(soils, flanks)
        .map(
            holds ->
                IntStream.range(0, grid.count())
                    .filter(holds)
                    .collect(BitSet::new, BitSet::set, BitSet::or))
        .filter(cells -> !cells.isEmpty())
        .distinct()
        .map(Weakening::new)
        .toList();
  }

  /** The slope with this share of its strength there. */
  public DefiniteSlope of(DefiniteSlope slope, double share) {
    CellValues soil = slope.soil().withCopiesOf(Set.copyOf(Property.STRENGTHS));
    Property.STRENGTHS.stream()
        .filter(soil::has)
        .map(soil::get)
        .forEach(values -> cells.stream().forEach(cell -> values[cell] *= share));
    return slope.with(soil);
  }

  /** The likeliest way for the random strengths to fall there; empty if none is random. */
  public Optional<double[]> direction(RandomSlope slope) {
    Realization median = slope.realize(List.of(new double[slope.dimension()])).get(0);
    CellValues soil = median.drawn().soil();
    CellValues loss = soil.zeros();
    for (Property strength : Property.STRENGTHS) {
      cells.stream()
          .filter(cell -> soil.has(strength) && soil.get(strength)[cell] > 0)
          .forEach(cell -> loss.get(strength)[cell] = -1 / soil.get(strength)[cell]);
    }
    return Optional.of(slope.pullBack(median, loss))
        .filter(each -> Vectors.dot(each, each) > 0)
        .map(Vectors::unit);
  }
}
