package org.scarp.fem.mesh;

/** A mesh file that cannot be used. The message names neither the file nor the line. */
public final class MeshFileException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;

  MeshFileException(String message, int line) {
    super(message);
    this.line = line;
  }

  /** The line at fault, counted from 1. */
  public int line() {
    return line;
  }
}
