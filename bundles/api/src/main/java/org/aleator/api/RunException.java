package org.aleator.api;

/**
 * The input was accepted, but the run ended without a result, as when a user's solver fails. A
 * journal keeps what was solved.
 */
public final class RunException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates a failure with sentences for the user. */
  public RunException(String message) {
    super(message);
  }
}
