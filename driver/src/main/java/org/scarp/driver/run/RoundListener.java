package org.scarp.driver.run;

import org.scarp.sampler.work.Stage;

/** Hears of an estimator's rounds. Calls may come from several threads. */
public interface RoundListener {
  RoundListener DEAF = new RoundListener() {};

  /** A stage starts on this many samples; the probability so far may be NaN. */
  default void starting(Stage stage, double probability, long samples) {}

  /** A round has been computed, and not merely read from the checkpoint. */
  default void computed(Stage stage, long samples, long calls) {}
}
