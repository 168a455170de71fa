package org.scarp.studyfile.reader;

/** The values of {@code model.kind}. */
enum ModelKind {
  FEM,
  BISHOP,
  ORDINARY,
  SPENCER,
  UPLIFT_VAN,
  WEDGE,
  CUSTOM
}
