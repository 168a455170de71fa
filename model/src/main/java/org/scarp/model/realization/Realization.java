package org.scarp.model.realization;

import java.util.List;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Laws;
import org.scarp.ground.Property;
import org.scarp.ground.Section;
import org.scarp.model.soil.Resampling;
import org.scarp.model.soil.SoilFields;
import org.scarp.sampler.math.Vectors;

/**
 * One definite slope, with its soil, water and loads. Any worker can take its own cells from it.
 *
 * @param factorScore the standard normal value behind the model factor
 */
public record Realization(
    Section section,
    Laws laws,
    SoilFields.Drawn drawn,
    double modelFactor,
    double factorScore,
    Actions actions) {
  /** In the cells of the study's own model, which carry its random variables. */
  public DefiniteSlope inOwnCells() {
    return new DefiniteSlope(section, drawn.soil(), laws, modelFactor);
  }

  /** The same slope, with the cells of another mesh or worker as its own, by way of any between. */
  public Realization in(List<Resampling> steps) {
    SoilFields.Drawn soil = drawn;
    for (Resampling step : steps) {
      soil = step.of(soil);
    }
    return new Realization(section, laws, soil, modelFactor, factorScore, actions);
  }

  /** A soil property in its own cells, in the precision that it is stored in. */
  public float[] field(Property property) {
    double[] values = drawn.soil().get(property);
    return Vectors.toFloats(values, 0, values.length);
  }

  /** That on its {@link StrengthLine}, with this many times its cohesion. */
  public Realization times(double factor) {
    double[] cohesion = Vectors.times(factor, drawn.soil().get(Property.COHESION));
    return new Realization(
        section,
        laws,
        new SoilFields.Drawn(drawn.soil().with(Property.COHESION, cohesion), drawn.gaussian()),
        modelFactor,
        factorScore,
        actions);
  }
}
