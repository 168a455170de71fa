package org.scarp.driver.model;

import org.scarp.sampler.LimitState;

/** What executors are sent, once. */
public sealed interface Model permits SlopeModel, CustomModel {
  LimitState limitState();
}
