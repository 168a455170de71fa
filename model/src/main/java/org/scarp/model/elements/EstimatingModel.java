package org.scarp.model.elements;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scarp.fem.solver.Solver;
import org.scarp.fem.solver.Stability;
import org.scarp.fem.solver.StoppingRule;
import org.scarp.ground.Linearization;
import org.scarp.model.realization.RandomSlope;
import org.scarp.model.realization.Realization;
import org.scarp.model.soil.Resampling;
import org.scarp.sampler.Capability;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.Question;
import org.scarp.sampler.Response;
import org.scarp.sampler.work.Leads;

/**
 * The factor of safety of a meshed slope as an estimate, which settles in half the iterations that
 * bounds of 1% take. It serves the differences between meshes.
 *
 * @param finer the steps from the cells of the slope to those of the solver
 */
record EstimatingModel(Solver solver, RandomSlope slope, Leads leads, List<Resampling> finer)
    implements LimitState, Leads.Known {
  /** The proved bound still comes this close, so that no lower mechanism is overlooked. */
  private static final double WIDTH = 0.03;

  @Override
  public int dimension() {
    return slope.dimension();
  }

  @Override
  public Set<Capability> capabilities() {
    return finer.isEmpty() ? Set.of(Capability.GRADIENT) : Set.of();
  }

  @Override
  public int batchSize() {
    return Math.max(32, LimitState.batchSizeFor(solver.mean().soil().count()));
  }

  List<Stability> solve(List<Realization> realizations, double limit, StoppingRule.Detail detail) {
    return solver.check(
        realizations.stream().map(each -> each.in(finer).inOwnCells()).toList(),
        StoppingRule.estimatesBelow(limit, WIDTH, detail),
        ElementModel.kernels());
  }

  @Override
  public List<Response> evaluate(List<double[]> points, Question question) {
    List<Realization> realizations = slope.realize(points);
    List<Stability> answers =
        solve(
            realizations,
            question.highest(),
            question.gradient()
                ? StoppingRule.Detail.MECHANISM_AND_GRADIENT
                : StoppingRule.Detail.MECHANISM);
    List<double @Nullable []> gradients =
        slope.pullBack(
            realizations,
            answers.stream().<@Nullable Linearization>map(Stability::gradient).toList());
    return IntStream.range(0, answers.size())
        .mapToObj(i -> response(answers.get(i), gradients.get(i)))
        .toList();
  }

  private static Response response(Stability answer, double @Nullable [] gradient) {
    return gradient == null
        ? Response.exact(answer.estimate())
        : Response.exact(answer.estimate(), gradient);
  }
}
