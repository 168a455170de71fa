package org.scarp.model.study;

import java.util.List;
import java.util.Optional;
import org.scarp.model.site.Site;

/** What a study is about. Each kind of model implements this, in a package of its own. */
public interface Subject {
  String FACTOR_OF_SAFETY = "factor of safety";
  String OVER_MODEL_FACTOR = " over the model factor";

  /** One of a few variables that are stored by their values, with its key in the study. */
  record Variable(String key, String label) {}

  /** The model itself, without the study's fault tree. */
  Setup setUp(Study study);

  /** How it was solved, in a few words. */
  String description(MeanSolution solution);

  /** Empty unless it is a cross-section. */
  default Optional<Site> ground() {
    return Optional.empty();
  }

  /** What the target is a value of. */
  default String response() {
    return ground().filter(Site::hasModelFactor).isPresent()
        ? FACTOR_OF_SAFETY + OVER_MODEL_FACTOR
        : FACTOR_OF_SAFETY;
  }

  /** What thresholds and stored responses are values of. */
  default String storedResponse() {
    return response();
  }

  /** The kinds that it can store, with its solver's own first. */
  default List<Store.Displacements> displacements() {
    return List.of();
  }

  /** In the order of {@link DetailedResponse#variableValues}, in which one may stand twice. */
  default List<Variable> variables() {
    return List.of();
  }
}
