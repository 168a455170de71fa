package org.scarp.model.elements;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.scarp.fem.mesh.Mesh;
import org.scarp.fem.solver.Mechanism;
import org.scarp.fem.solver.SlipLine;
import org.scarp.fem.solver.Stability;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.model.realization.Realization;
import org.scarp.model.site.Action;
import org.scarp.model.study.DetailedResponse;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.math.Vectors;
import org.scarp.sampler.work.Line;
import org.scarp.sampler.work.Tally;

/**
 * The finite element answer for one realization, with all that a store may keep of it.
 *
 * @param mechanism the displacements to store; not always those of the check itself
 */
public record ElementResponse(
    Mesh mesh,
    Stability stability,
    Realization realization,
    double @Nullable [] gradient,
    Map<String, Double> measures,
    @Nullable Mechanism mechanism,
    int calls)
    implements DetailedResponse, Tally.Crossable, Line.Scalable {

  @Override
  public Bracket bracket() {
    return bracket(stability);
  }

  public static Bracket bracket(Stability stability) {
    Bracket.Status status =
        switch (stability.ending()) {
          case ANSWERED -> Bracket.Status.PARTIAL;
          case AT_TOLERANCE -> Bracket.Status.FINAL;
          case GAVE_UP -> Bracket.Status.UNDECIDED;
        };
    return new Bracket(stability.lower(), stability.upper(), status);
  }

  @Override
  public ElementResponse times(double factor) {
    return new ElementResponse(
        mesh,
        stability.times(factor),
        realization.times(factor),
        gradient == null ? null : Vectors.times(factor, gradient),
        measures,
        mechanism,
        calls);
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
    Mechanism checked = stability.mechanism();
    return checked == null ? List.of() : SlipLine.of(mesh, checked);
  }

  @Override
  public double crossing() {
    return stability.crossing();
  }

  @Override
  public double yieldSum() {
    return stability.yieldSum();
  }

  @Override
  public Optional<float[]> field(Property property) {
    return Optional.of(realization.field(property));
  }

  @Override
  public Optional<Motion> motion() {
    Mechanism checked = stability.mechanism();
    return mechanism == null || checked == null
        ? Optional.empty()
        : Optional.of(new Motion(mechanism, checked.body().nodes()));
  }

  @Override
  public OptionalLong iterations() {
    return OptionalLong.of(stability.iterations());
  }

  @Override
  public boolean isCapped() {
    return stability.isCapped();
  }
}
