package org.scarp.model.study;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.scarp.sampler.Bracket;
import org.scarp.sampler.Capability;
import org.scarp.sampler.estimate.Estimate;
import org.scarp.sampler.refine.Resolution;

/**
 * A study's model, checked and solved at its mean values. Making one takes no Spark and no random
 * field.
 */
public interface Setup {
  /** The same subject on elements of some size. */
  record Remeshed(double elementSize, Setup setup) {
    public int elements() {
      return setup.solution().mesh().orElseThrow().elements();
    }
  }

  /** The factor of safety at mean values. */
  Bracket atMeans();

  /** The same, with what else was found there. */
  default MeanSolution solution() {
    return MeanSolution.of(atMeans().value());
  }

  Set<Capability> capabilities();

  /** At least the number of standard normal variables. */
  int dimension();

  /** What the result takes for granted. */
  List<String> assumptions();

  List<String> warnings();

  /** Warnings that only the result can give. */
  default List<String> warningsAbout(Estimate estimate) {
    return List.of();
  }

  /** Builds the random fields, which takes seconds. */
  Model model();

  /** The same, with the factor of safety of the slope itself, which takes seconds. */
  default Setup refined() {
    return this;
  }

  /** Where a refinement of its {@link #model} starts. */
  default Resolution resolution(Model model) {
    throw new UnsupportedOperationException("this model has no mesh to refine");
  }

  /** Empty unless it is a cross-section. */
  default Optional<SolvedSection> solvedSection() {
    return Optional.empty();
  }

  /** A coarser mesh, this one and a finer one, if the study asks for the mesh check. */
  default List<Remeshed> meshCheck() {
    return List.of();
  }

  /** The names that a fault tree may use, in the order of the responses' scenarios. */
  default List<String> events() {
    return List.of();
  }

  default List<ScenarioLabel> scenarios() {
    return ScenarioLabel.named(events());
  }

  /** What counts as failure where the study states no tree; empty for the response itself. */
  default Optional<NamedTree> usualTree() {
    return Optional.empty();
  }
}
