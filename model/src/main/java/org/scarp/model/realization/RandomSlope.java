package org.scarp.model.realization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.Laws;
import org.scarp.ground.Section;
import org.scarp.model.soil.SoilFields;
import org.scarp.sampler.field.Marginal;

/**
 * The map from points of standard normal space to realizations, and back for gradients. It alone
 * knows which parts of a slope are random: the soil, and by the last variable the model factor.
 *
 * @param section at mean values
 */
public record RandomSlope(Section section, Laws laws, SoilFields fields, Marginal modelFactor) {
  /** A draw of the model factor is no less. */
  public static final double LEAST_FACTOR = 0.01;

  public int dimension() {
    return fields.dimension() + (factorIsRandom() ? 1 : 0);
  }

  private boolean factorIsRandom() {
    return modelFactor.standardDeviation() > 0;
  }

  public List<Realization> realize(List<double[]> points) {
    List<SoilFields.Drawn> soils = fields.draw(points);
    List<Realization> realizations = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      double score = factorIsRandom() ? points.get(i)[fields.dimension()] : 0;
      realizations.add(
          new Realization(
              section, laws, soils.get(i), Math.max(LEAST_FACTOR, modelFactor.at(score)), score));
    }
    return realizations;
  }

  /**
   * Per realization its gradient by the variables, or null if it has none by its own cells.
   *
   * @param responses by realization, its factor of safety over its model factor
   */
  public List<double @Nullable []> pullBack(
      List<Realization> realizations,
      SoilFields.Gradients gradients,
      IntToDoubleFunction responses) {
    List<double @Nullable []> pulled =
        fields.pullBack(realizations.stream().map(Realization::drawn).toList(), gradients);
    for (int i = 0; i < pulled.size() && factorIsRandom(); i++) {
      double[] bySoil = pulled.get(i);
      if (bySoil != null) {
        Realization each = realizations.get(i);
        double[] all = Arrays.copyOf(bySoil, dimension());
        all[bySoil.length] =
            -responses.applyAsDouble(i)
                / each.modelFactor()
                * modelFactor.slopeAt(each.factorScore());
        pulled.set(i, all);
      }
    }
    return pulled;
  }
}
