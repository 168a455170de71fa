package org.scarp.driver.run;

/** Hears how a run is getting on. Calls may come from several threads. */
public interface Progress extends RoundListener {
  void note(String text);

  /** The same warning may come many times. */
  void warn(String text);
}
