package org.scarp.model.soil;

import java.util.LinkedHashMap;
import java.util.Map;
import org.scarp.ground.CellValues;
import org.scarp.ground.Property;
import org.scarp.model.site.Site;
import org.scarp.sampler.estimate.Moments;

/**
 * What each random soil property does to one realization's factor of safety.
 *
 * @param gradient of that factor, by each property of each cell
 */
public record SoilInfluence(
    Site site, SoilFields fields, SoilFields.Drawn drawn, CellValues gradient) {
  /**
   * By the name of each property or shared variable, its part of the gradient by so many variables.
   */
  public Map<String, double[]> parts(int dimension) {
    Map<String, double[]> parts = new LinkedHashMap<>();
    for (int b = 0; b < fields.blocks().size(); b++) {
      FieldBlock block = fields.blocks().get(b);
      for (int row = 0; row < block.rows(); row++) {
        double[][] part = {new double[dimension]};
        double[][] byCell = {
          block.byGaussian(row, drawn.gaussian()[b][row], drawn.soil(), gradient)
        };
        block.fields().pullBack(row, byCell, part, block.offset());
        parts.put(block.groupIn(site).nameOf(row, site.section()), part[0]);
      }
    }
    return parts;
  }

  /** By the name of each property, its mean over the cells, which count as much as they matter. */
  public Map<String, Double> values() {
    Map<String, Double> values = new LinkedHashMap<>();
    for (FieldBlock block : fields.blocks()) {
      for (FieldBlock.Driven driven : block.driven()) {
        Property property = driven.use().property();
        if (site.materials().get(driven.use().soil()).stated().contains(property)) {
          Moments.Sum mean = new Moments.Sum();
          for (int place : driven.places()) {
            int cell = block.cells()[place];
            // A soil that matters nowhere gets its plain mean.
            mean.add(
                drawn.soil().get(property)[cell], 1e-30 + Math.abs(gradient.get(property)[cell]));
          }
          values.put(driven.use().name(site.section()), mean.moments().mean());
        }
      }
    }
    return values;
  }
}
