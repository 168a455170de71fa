package org.scarp.model.analysis;

/** Whether a study's results are those of its mesh, or of the slope itself. */
public enum Refining {
  ON,
  /** The study chose its own mesh, or has none. */
  OFF,
  /** It would be refined, but its method, solver or mesh check rules that out. */
  RULED_OUT
}
