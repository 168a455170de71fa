package org.scarp.model.slices;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.ground.Section;
import org.scarp.lem.method.Rejection;
import org.scarp.lem.search.Answer;
import org.scarp.lem.search.Census;
import org.scarp.lem.slice.Slices;
import org.scarp.lem.slice.SlipSurface;
import org.scarp.model.realization.Realization;
import org.scarp.model.site.Action;
import org.scarp.model.study.DetailedResponse;
import org.scarp.model.study.FailureMeasures;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Line;

/**
 * The answer of a method of slices for one realization.
 *
 * @param critical null if no surface is admissible
 */
public record SliceResponse(
    Bracket bracket,
    Realization realization,
    @Nullable SlipSurface critical,
    double @Nullable [] gradient,
    double @Nullable [] scenarios,
    double yieldSum,
    Map<String, Double> measures)
    implements DetailedResponse, Line.Scalable {
  @Override
  public SliceResponse times(double factor) {
    return new SliceResponse(
        new Bracket(factor * bracket.lower(), factor * bracket.upper(), bracket.status()),
        realization.times(factor),
        critical,
        gradient == null ? null : Vectors.times(factor, gradient),
        scenarios == null ? null : Vectors.times(factor, scenarios),
        1 - factor * (1 - yieldSum),
        measures);
  }

  @Override
  public Optional<float[]> field(Property property) {
    return Optional.of(realization.field(property));
  }

  @Override
  public Optional<SlipSurface> surface() {
    return Optional.ofNullable(critical);
  }

  @Override
  public double modelFactor() {
    return realization.modelFactor();
  }

  @Override
  public double valueOf(Action action) {
    return realization.actions().valueOf(action);
  }

  @Override
  public List<Point> slipLine() {
    return critical == null ? List.of() : critical.corners();
  }

  static int unsolved(Census census) {
    return census.rejectedFor(Rejection.M_ALPHA) + census.rejectedFor(Rejection.NO_CONVERGENCE);
  }

  static Map<String, Double> measures(Answer answer, Section section) {
    Map<String, Double> measures = new TreeMap<>();
    Slices critical = answer.critical();
    if (critical != null) {
      measures.putAll(
          FailureMeasures.ofBody(
              section.ground(), critical.side(), answer.slidingVolume(), answer.lowestLevel()));
      measures.put(FailureMeasures.TOUCHES_SIDE, answer.touchesSideOf(section) ? 1.0 : 0.0);
      measures.put(FailureMeasures.SIMPLER_METHOD, answer.unsolved() == null ? 0.0 : 1.0);
    }
    measures.put(FailureMeasures.UNSOLVED_SURFACES, (double) unsolved(answer.census()));
    return measures;
  }
}
