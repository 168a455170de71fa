package org.scarp.lem.method;

/** A method of slices. On a circle with no friction the three give the same factor of safety. */
public enum Method {
  ORDINARY,
  BISHOP,
  /** The only one that also serves surfaces other than circles. */
  SPENCER
}
