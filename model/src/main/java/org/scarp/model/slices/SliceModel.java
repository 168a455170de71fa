package org.scarp.model.slices;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scarp.ground.Linearization;
import org.scarp.lem.search.Answer;
import org.scarp.lem.search.SliceSolver;
import org.scarp.lem.slice.Slices;
import org.scarp.model.realization.RandomSlope;
import org.scarp.model.realization.Realization;
import org.scarp.model.section.SectionModel;
import org.scarp.model.soil.Resampling;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.Capability;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.Question;
import org.scarp.sampler.work.Leads;

/**
 * The least factor of safety by a method of slices, as a limit state.
 *
 * @param finer the steps from the cells of the slope to those of the solver
 */
public record SliceModel(
    SliceSolver solver, RandomSlope slope, Leads leads, List<Resampling> finer, double target)
    implements SectionModel {
  @Override
  public Set<Capability> capabilities() {
    return capabilities(solver);
  }

  static Set<Capability> capabilities(SliceSolver solver) {
    return solver.fixedSet().isPresent()
        ? Set.of(Capability.GRADIENT, Capability.YIELD_SUM, Capability.SCENARIOS)
        : Set.of(Capability.GRADIENT, Capability.YIELD_SUM);
  }

  /** Finer cells take more memory. */
  @Override
  public int batchSize() {
    return LimitState.batchSizeFor(finer.isEmpty() ? dimension() : solver.cells().count());
  }

  @Override
  public List<SliceResponse> evaluate(List<double[]> points, Question question) {
    List<Realization> realizations =
        slope.realize(points).stream().map(each -> each.in(finer)).toList();
    List<Answer> answers =
        realizations.stream().map(each -> solver.solve(each.inOwnCells())).toList();
    List<double @Nullable []> gradients =
        slope.pullBack(
            realizations,
            IntStream.range(0, answers.size())
                .<@Nullable Linearization>mapToObj(
                    i -> linearize(realizations.get(i), answers.get(i), question))
                .toList());
    return IntStream.range(0, answers.size())
        .mapToObj(i -> response(realizations.get(i), answers.get(i), gradients.get(i)))
        .toList();
  }

  @Override
  public SliceModel with(RandomSlope other) {
    return new SliceModel(solver, other, Leads.NONE, finer, target);
  }

  @Override
  public List<Optional<Linearization>> linearize(List<Realization> realizations) {
    return realizations.stream()
        .map(Realization::inOwnCells)
        .map(
            own ->
                Optional.ofNullable(solver.solve(own).critical())
                    .map(critical -> solver.linearize(own, critical)))
        .toList();
  }

  private @Nullable Linearization linearize(
      Realization realization, Answer answer, Question question) {
    Slices critical = answer.critical();
    return question.gradient()
            && critical != null
            && answer.factorOfSafety() <= question.detailsBelow()
        ? solver.linearize(realization.inOwnCells(), critical)
        : null;
  }

  private SliceResponse response(
      Realization realization, Answer answer, double @Nullable [] gradient) {
    Slices critical = answer.critical();
    // The shear less the reduced strength along the surface, as a share of the shear.
    double yieldSum = 1 - answer.factorOfSafety() / target;
    return new SliceResponse(
        Bracket.exact(answer.factorOfSafety()),
        realization,
        critical == null ? null : critical.surface(),
        gradient,
        answer.factors(),
        yieldSum,
        realization.actions().beside(SliceResponse.measures(answer, realization.section())));
  }
}
