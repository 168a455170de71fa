package org.scarp.ground;

/** The way a slope faces, and so the way it slides. */
public enum Side {
  LEFT,
  RIGHT;

  /** The sign of x in this direction. */
  public int sign() {
    return this == LEFT ? -1 : 1;
  }

  public Side opposite() {
    return this == LEFT ? RIGHT : LEFT;
  }
}
