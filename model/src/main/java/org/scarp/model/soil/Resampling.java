package org.scarp.model.soil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.scarp.ground.CellValues;
import org.scarp.ground.Property;
import org.scarp.model.site.RandomGroup;
import org.scarp.model.site.Site;
import org.scarp.sampler.field.Detail;

/**
 * Carries soil values from some cells to others of the same site, with the {@link Detail} that the
 * first could not hold. That follows from the values alone, so it is the same wherever it is drawn.
 *
 * @param mean of the other cells, as the study states it
 */
public record Resampling(CellValues mean, List<Property> random, List<Part> parts) {
  /** One group of fields, on the other cells. */
  record Part(FieldBlock block, Detail detail, double[][] mixing) {}

  /**
   * From its own cells to the other ones.
   *
   * @param fields those of the site, on any cells
   */
  public static Resampling of(Site site, SoilFields fields, CellGrid own, CellGrid other) {
    List<Part> parts = new ArrayList<>();
    for (FieldBlock block : fields.blocks()) {
      RandomGroup group = block.groupIn(site);
      int[] cells = other.cellsOf(group);
      parts.add(
          new Part(
              new FieldBlock(
                  cells,
                  FieldBlock.driven(site, other, cells, group.uses(), UnaryOperator.identity()),
                  block.fields(),
                  block.rows(),
                  block.offset()),
              group
                  .prior(site.section())
                  .detail(own.shapesOf(own.cellsOf(group)), other.shapesOf(cells)),
              group.mixing()));
    }
    return new Resampling(
        SoilFields.meanValues(site, other),
        List.copyOf(fields.randomProperties()),
        List.copyOf(parts));
  }

  public SoilFields.Drawn of(SoilFields.Drawn drawn) {
    CellValues soil = mean.withCopiesOf(Set.copyOf(random));
    long seed = (long) Arrays.deepHashCode(drawn.gaussian()) << Integer.SIZE;
    float[][][] gaussian = new float[parts.size()][][];
    for (int i = 0; i < gaussian.length; i++) {
      Part part = parts.get(i);
      gaussian[i] = part.detail.given(drawn.gaussian()[i], part.mixing, seed + i);
      part.block.transform(gaussian[i], soil);
    }
    return new SoilFields.Drawn(soil, gaussian);
  }
}
