package org.scarp.driver.model;

import java.util.Set;
import org.scarp.ground.Property;
import org.scarp.sampler.LimitState;

/** What executors are sent, once. */
public sealed interface Model permits SlopeModel, SliceModel, WedgeModel, TreeModel, CustomModel {
  LimitState limitState();

  /** The soil properties that have values of their own in each realization. */
  default Set<Property> randomProperties() {
    return Set.of();
  }
}
