package org.scarp.driver.run;

import org.scarp.sampler.work.Stage;

/** Hears how a run is getting on. Calls may come from several threads. */
public interface Progress {
  void note(String text);

  /** The same warning may come many times. */
  void warn(String text);

  /** A stage starts on this many samples; the probability so far may be NaN. */
  void starting(Stage stage, double probability, long samples);

  /** A round has been computed, and not merely read from the checkpoint. */
  void computed(Stage stage, long samples, long calls);
}
