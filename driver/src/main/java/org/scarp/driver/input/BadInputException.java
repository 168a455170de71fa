package org.scarp.driver.input;

/**
 * Something that the user must change. Its message is complete, and it ends the program with exit
 * 2.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }
}
