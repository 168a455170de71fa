package org.scarp.model.realization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.CellValues;
import org.scarp.ground.Laws;
import org.scarp.ground.Linearization;
import org.scarp.ground.Section;
import org.scarp.model.site.Action;
import org.scarp.model.site.Exposure;
import org.scarp.model.site.Site;
import org.scarp.model.soil.SoilFields;
import org.scarp.model.soil.SoilInfluence;
import org.scarp.sampler.field.Marginal;
import org.scarp.sampler.math.Vectors;

/**
 * The map from points of standard normal space to realizations, and back for gradients. It alone
 * knows which parts of a slope are random. The variables are those of the soil, then that of the
 * model factor, and then those of the water and loads.
 *
 * @param section at mean values
 */
public record RandomSlope(
    Section section, Laws laws, SoilFields fields, Marginal modelFactor, Exposure exposure) {
  /** A draw of the model factor is no less. */
  public static final double LEAST_FACTOR = 0.01;

  private static final String FACTOR = "model.factor";

  /** In deviations. Cells get wet one by one, so a shorter step would see only noise. */
  private static final double NUDGE = 0.1;

  public int dimension() {
    return firstAction() + exposure.variables().size();
  }

  private int firstAction() {
    return fields.dimension() + (factorIsRandom() ? 1 : 0);
  }

  /** Its place in a point. */
  public int variableOf(Action action) {
    return firstAction() + action.variable();
  }

  private boolean factorIsRandom() {
    return modelFactor.standardDeviation() > 0;
  }

  /** The directions in which one action alone is extreme. Low water can be as bad as high. */
  public List<double[]> extremes() {
    return exposure.actions().stream()
        .flatMap(
            action ->
                (action.effect() instanceof Action.OuterLevel
                        ? DoubleStream.of(1, -1)
                        : DoubleStream.of(1))
                    .mapToObj(
                        sign -> Vectors.with(new double[dimension()], variableOf(action), sign)))
        .toList();
  }

  /** The same ground by the same variables, on the day that it survived. */
  public Optional<RandomSlope> survived() {
    return Optional.ofNullable(exposure.survived())
        .map(
            day ->
                new RandomSlope(
                    day.on(section),
                    laws,
                    fields,
                    modelFactor,
                    new Exposure(exposure.variables(), day.actions(), null)));
  }

  /** With one action fixed at this score. Its variable stays, and has no effect on it. */
  public RandomSlope given(Action action, double score) {
    List<Action> others = exposure.actions().stream().filter(each -> !each.equals(action)).toList();
    return new RandomSlope(
        action.effect().on(section, action.at(score)),
        laws,
        fields,
        modelFactor,
        new Exposure(exposure.variables(), others, exposure.survived()));
  }

  /** With every strength divided by this. */
  public RandomSlope weakerBy(double factor) {
    return new RandomSlope(
        section,
        laws,
        fields,
        new Marginal.Moved(modelFactor, factor * modelFactor.mean(), factor),
        exposure);
  }

  public List<Realization> realize(List<double[]> points) {
    List<SoilFields.Drawn> soils = fields.draw(points);
    List<Realization> realizations = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      double[] point = points.get(i);
      Section loaded = section;
      for (Action action : exposure.actions()) {
        loaded = action.effect().on(loaded, action.at(point[variableOf(action)]));
      }
      double score = factorIsRandom() ? point[fields.dimension()] : 0;
      realizations.add(
          new Realization(
              loaded,
              laws,
              soils.get(i),
              Math.max(LEAST_FACTOR, modelFactor.at(score)),
              score,
              new Actions(exposure, Arrays.copyOfRange(point, firstAction(), dimension()))));
    }
    return realizations;
  }

  /** Per realization its gradient by the variables, or null if it has none by its own cells. */
  public List<double @Nullable []> pullBack(
      List<Realization> realizations, List<@Nullable Linearization> linearized) {
    List<double @Nullable []> pulled =
        fields.pullBack(
            realizations.stream().map(Realization::drawn).toList(),
            i -> Optional.ofNullable(linearized.get(i)).map(Linearization::bySoil).orElse(null));
    for (int i = 0; i < pulled.size() && dimension() > fields.dimension(); i++) {
      double[] bySoil = pulled.get(i);
      Linearization each = linearized.get(i);
      if (bySoil != null && each != null) {
        pulled.set(i, withTheRest(bySoil, realizations.get(i), each));
      }
    }
    return pulled;
  }

  /** The gradient by the variables of a figure that has this one by the soil. */
  public double[] pullBack(Realization realization, CellValues bySoil) {
    return Arrays.copyOf(
        Objects.requireNonNull(fields.pullBack(List.of(realization.drawn()), i -> bySoil).get(0)),
        dimension());
  }

  private double[] withTheRest(double[] bySoil, Realization realization, Linearization linearized) {
    double[] all = Arrays.copyOf(bySoil, dimension());
    if (factorIsRandom()) {
      all[fields.dimension()] =
          -linearized.factor()
              / realization.modelFactor()
              * modelFactor.slopeAt(realization.factorScore());
    }
    for (Action action : exposure.actions()) {
      double score = realization.actions().scores()[action.variable()];
      double step = action.at(score + NUDGE) - action.at(score);
      if (step > 0) {
        Section nudged = action.effect().on(realization.section(), action.at(score + NUDGE));
        all[variableOf(action)] +=
            linearized.change().applyAsDouble(nudged) / step * action.marginal().slopeAt(score);
      }
    }
    return all;
  }

  /** By the name of each random property or other variable, its part of a gradient. */
  public Map<String, double[]> parts(Site site, Realization realization, Linearization linearized) {
    Map<String, double[]> parts =
        new SoilInfluence(site, fields, realization.drawn(), linearized.bySoil())
            .parts(dimension());
    double[] rest = withTheRest(new double[0], realization, linearized);
    for (int variable = fields.dimension(); variable < rest.length; variable++) {
      parts.put(
          variable < firstAction() ? FACTOR : exposure.variables().get(variable - firstAction()),
          Vectors.with(new double[rest.length], variable, rest[variable]));
    }
    return parts;
  }

  /**
   * By the name of all that is random, its value in a realization: for a field, where it matters.
   */
  public Map<String, Double> values(Site site, Realization realization, Linearization linearized) {
    Map<String, Double> values =
        new SoilInfluence(site, fields, realization.drawn(), linearized.bySoil()).values();
    if (factorIsRandom()) {
      values.put(FACTOR, realization.modelFactor());
    }
    exposure
        .all()
        .forEach(action -> values.put(action.key(), realization.actions().valueOf(action)));
    return values;
  }
}
