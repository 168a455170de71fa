package org.scarp.model.study;

import java.util.Set;
import org.scarp.ground.Property;
import org.scarp.sampler.LimitState;

/** What executors are sent, once. */
public interface Model {
  LimitState limitState();

  /** The soil properties that have values of their own in each realization. */
  default Set<Property> randomProperties() {
    return Set.of();
  }

  /**
   * Itself, unless only those of its failures count that are in keeping with what it has survived.
   */
  default Model asAssessed() {
    return this;
  }

  /** One whose rows are not stored. */
  record Bare(LimitState limitState) implements Model {}
}
