package org.scarp.model.elements;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scarp.fem.mesh.Mesh;
import org.scarp.fem.simd.Kernels;
import org.scarp.fem.solver.Solver;
import org.scarp.fem.solver.Stability;
import org.scarp.fem.solver.StoppingRule;
import org.scarp.fem.solver.ViscoplasticSolver;
import org.scarp.ground.DefiniteSlope;
import org.scarp.ground.Linearization;
import org.scarp.model.realization.RandomSlope;
import org.scarp.model.realization.Realization;
import org.scarp.model.section.SectionModel;
import org.scarp.sampler.Capability;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.Question;
import org.scarp.sampler.simd.VectorSupport;
import org.scarp.sampler.work.Criterion;
import org.scarp.sampler.work.Leads;
import org.scarp.sampler.work.Pipeline;

/**
 * The factor of safety of a meshed slope, as a limit state.
 *
 * @param displacer runs each failure at the target again, for its displacements
 */
public record ElementModel(
    Solver solver,
    Set<Capability> capabilities,
    RandomSlope slope,
    Leads leads,
    BodyMeasures measures,
    double target,
    @Nullable ViscoplasticSolver displacer)
    implements SectionModel, Pipeline {
  /** The quickest in this process. All give the same bits. */
  public static Kernels kernels() {
    return VectorSupport.isQuick() ? Kernels.vector() : Kernels.PLAIN;
  }

  /** Even a single variable becomes a value in every cell. */
  @Override
  public int batchSize() {
    return LimitState.batchSizeFor(mesh().cellCount() * Math.max(1, randomProperties().size()));
  }

  private Mesh mesh() {
    return solver.loads().equations().mesh();
  }

  @Override
  public void answer(Inquiries inquiries, Question question) {
    solver.check(new ElementChecks(this, inquiries), rule(question), kernels());
  }

  @Override
  public List<ElementResponse> evaluate(List<double[]> points, Question question) {
    List<Realization> realizations = slope.realize(points);
    return respond(
        realizations,
        solver.check(
            realizations.stream().map(Realization::inOwnCells).toList(),
            rule(question),
            kernels()));
  }

  @Override
  public ElementModel with(RandomSlope other) {
    return new ElementModel(solver, capabilities, other, Leads.NONE, measures, target, null);
  }

  @Override
  public List<Optional<Linearization>> linearize(List<Realization> realizations) {
    StoppingRule rule = rule(Criterion.withGradients(target).question());
    return solver
        .check(realizations.stream().map(Realization::inOwnCells).toList(), rule, kernels())
        .stream()
        .map(answer -> Optional.ofNullable(answer.gradient()))
        .toList();
  }

  private static StoppingRule rule(Question question) {
    return new StoppingRule(
        question.thresholds(),
        question.valuesBelow(),
        question.detailsBelow(),
        question.width(),
        question.gradient()
            ? StoppingRule.Detail.MECHANISM_AND_GRADIENT
            : StoppingRule.Detail.MECHANISM);
  }

  /** Together, since gradients are pulled back and displacements found for many at once. */
  List<ElementResponse> respond(List<Realization> realizations, List<Stability> answers) {
    List<double @Nullable []> gradients =
        slope.pullBack(
            realizations,
            answers.stream().<@Nullable Linearization>map(Stability::gradient).toList());
    List<DefiniteSlope> failed =
        IntStream.range(0, answers.size())
            .filter(i -> needsDisplacements(answers.get(i)))
            .mapToObj(i -> realizations.get(i).inOwnCells())
            .toList();
    Iterator<Stability> displaced =
        displacer == null || failed.isEmpty()
            ? Collections.emptyIterator()
            : displacer.displace(failed, target, kernels()).iterator();
    List<ElementResponse> responses = new ArrayList<>();
    for (int i = 0; i < answers.size(); i++) {
      Stability answer = answers.get(i);
      boolean again = needsDisplacements(answer);
      responses.add(
          new ElementResponse(
              mesh(),
              answer,
              realizations.get(i),
              gradients.get(i),
              realizations.get(i).actions().beside(measures.of(answer.mechanism())),
              again ? displaced.next().mechanism() : answer.mechanism(),
              answer.solves() + (again ? 1 : 0)));
    }
    return responses;
  }

  private boolean needsDisplacements(Stability answer) {
    return displacer != null
        && answer.mechanism() != null
        && ElementResponse.bracket(answer).value() <= target;
  }
}
