package org.scarp.sampler.system;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.Capability;
import org.scarp.sampler.LimitState;
import org.scarp.sampler.Question;
import org.scarp.sampler.Response;

/**
 * An event made of component events by AND and OR gates. Each occurs where its margin is at or
 * below zero, so an AND gate takes the largest of its inputs' margins, and an OR gate the least.
 */
public sealed interface FaultTree {
  /** NaN if a component that it depends on is. */
  double margin(double[] components);

  /** The inputs of an OR gate at the top; any other tree is its own one scenario. */
  default List<FaultTree> scenarios() {
    return List.of(this);
  }

  /** The component at this index occurs. */
  record Occurs(int component) implements FaultTree {
    @Override
    public double margin(double[] components) {
      return components[component];
    }
  }

  /** It does not. */
  record Absent(int component) implements FaultTree {
    @Override
    public double margin(double[] components) {
      return -components[component];
    }
  }

  /** A parallel system. */
  record And(List<FaultTree> inputs) implements FaultTree {
    public And {
      inputs = checked(inputs);
    }

    @Override
    public double margin(double[] components) {
      return inputs.stream().mapToDouble(input -> input.margin(components)).max().orElseThrow();
    }
  }

  /** A series system. */
  record Or(List<FaultTree> inputs) implements FaultTree {
    public Or {
      inputs = checked(inputs);
    }

    @Override
    public double margin(double[] components) {
      return inputs.stream().mapToDouble(input -> input.margin(components)).min().orElseThrow();
    }

    @Override
    public List<FaultTree> scenarios() {
      return inputs;
    }
  }

  static FaultTree and(FaultTree... inputs) {
    return new And(List.of(inputs));
  }

  static FaultTree or(FaultTree... inputs) {
    return new Or(List.of(inputs));
  }

  private static List<FaultTree> checked(List<FaultTree> inputs) {
    if (inputs.isEmpty()) {
      throw new IllegalArgumentException("a gate needs at least one input");
    }
    return List.copyOf(inputs);
  }

  /**
   * A model whose responses, for the system and for each scenario, are the target plus a margin.
   *
   * @param components the components' margins at a point of standard normal space
   */
  default LimitState limitState(int dimension, double target, UnaryOperator<double[]> components) {
    record Responses(Bracket bracket, double[] scenarios) implements Response {}
    return new LimitState() {
      @Override
      public int dimension() {
        return dimension;
      }

      @Override
      public Set<Capability> capabilities() {
        return Set.of(Capability.SCENARIOS);
      }

      @Override
      public List<Response> evaluate(List<double[]> points, Question question) {
        return points.stream().map(components).map(this::respond).toList();
      }

      private Response respond(double[] margins) {
        return new Responses(
            Bracket.exact(target + margin(margins)),
            scenarios().stream().mapToDouble(each -> target + each.margin(margins)).toArray());
      }
    };
  }
}
