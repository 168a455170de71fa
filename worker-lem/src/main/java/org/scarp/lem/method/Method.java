package org.scarp.lem.method;

import org.scarp.lem.slice.Arc;
import org.scarp.lem.slice.Polygonal;
import org.scarp.lem.slice.SlipSurface;
import org.scarp.lem.slice.TwoArcs;

/**
 * A method of slices. On a circle with no friction the first three give the same factor of safety.
 */
public enum Method {
  ORDINARY,
  BISHOP,
  /** It also serves surfaces of straight pieces. */
  SPENCER,
  /** For two arcs with a bar between them, and no other surface. */
  UPLIFT_VAN;

  public boolean serves(SlipSurface surface) {
    return this == UPLIFT_VAN
        ? surface instanceof TwoArcs
        : surface instanceof Arc || (this == SPENCER && surface instanceof Polygonal);
  }
}
