package org.scarp.model.study;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.scarp.ground.Property;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.Capability;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.Question;
import org.scarp.sampler.Response;
import org.scarp.sampler.system.FaultTree;

/** A fault tree over the scenarios of another model. Each event occurs at or below the target. */
public record TreeModel(Model base, FaultTree tree, double target) implements Model, LimitState {
  /**
   * The responses of the top event and of its scenarios.
   *
   * @param base what the other model answered
   */
  public record TreeResponse(Bracket bracket, double[] scenarios, Response base)
      implements DetailedResponse.Derived {
    @Override
    public int calls() {
      return base.calls();
    }
  }

  @Override
  public LimitState limitState() {
    return this;
  }

  @Override
  public int dimension() {
    return base.limitState().dimension();
  }

  @Override
  public Set<Property> randomProperties() {
    return base.randomProperties();
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.SCENARIOS);
  }

  @Override
  public List<TreeResponse> evaluate(List<double[]> points, Question question) {
    return base.limitState().evaluate(points, question).stream().map(this::respond).toList();
  }

  private TreeResponse respond(Response response) {
    double[] events =
        Objects.requireNonNull(
            response.scenarios(), "the limit state gave no responses for its scenarios");
    double[] margins = Arrays.stream(events).map(event -> event - target).toArray();
    return new TreeResponse(
        Bracket.exact(target + tree.margin(margins)),
        tree.scenarios().stream().mapToDouble(each -> target + each.margin(margins)).toArray(),
        response);
  }
}
