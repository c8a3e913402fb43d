package org.aleator.api;

/** The input is wrong. The message gives the file, the line, the cause and the remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Origin origin;
  private final String problem;
  private final String remedy;

  /** Creates an error from two sentences: what is wrong, and what to do about it. */
  public InputException(Origin origin, String problem, String remedy) {
    super((origin.file().isEmpty() ? "" : origin + ": ") + problem + " " + remedy);
    this.origin = origin;
    this.problem = problem;
    this.remedy = remedy;
  }

  /** Creates an error about input that is not from a file. */
  public InputException(String problem, String remedy) {
    this(Origin.NONE, problem, remedy);
  }

  /** Returns where the wrong input stands. */
  public Origin origin() {
    return origin;
  }

  /** Returns what is wrong. */
  public String problem() {
    return problem;
  }

  /** Returns what to do about it. */
  public String remedy() {
    return remedy;
  }

  /** Returns this error, placed at {@code fallback} if it has no origin of its own. */
  public InputException at(Origin fallback) {
    return origin.file().isEmpty() ? new InputException(fallback, problem, remedy) : this;
  }
}
