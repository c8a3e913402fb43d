package org.aleator.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The input is wrong. The message gives the file, the line, the cause and the remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Origin origin;
  private final String problem;
  private final String remedy;

  /** Empty, unless this stands for several errors. */
  private final InputException[] several;

  /** Creates an error from two sentences: what is wrong, and what to do about it. */
  public InputException(Origin origin, String problem, String remedy) {
    super((origin.file().isEmpty() ? "" : origin + ": ") + problem + " " + remedy);
    this.origin = origin;
    this.problem = problem;
    this.remedy = remedy;
    several = new InputException[0];
  }

  private InputException(List<InputException> errors) {
    super(errors.stream().map(Throwable::getMessage).collect(Collectors.joining("\n")));
    origin = errors.get(0).origin;
    problem = errors.get(0).problem;
    remedy = errors.get(0).remedy;
    several = errors.toArray(InputException[]::new);
  }

  /**
   * Returns one exception for one or more errors. Its message has a line for each; its origin,
   * problem and remedy are those of the first.
   */
  public static InputException of(List<InputException> errors) {
    Map<String, InputException> distinct = new LinkedHashMap<>();
    errors.forEach(
        group ->
            group
                .errors()
                .forEach(error -> distinct.putIfAbsent(String.valueOf(error.getMessage()), error)));
    if (distinct.isEmpty()) {
      throw new IllegalArgumentException("There is no error in the list.");
    }
    List<InputException> all = List.copyOf(distinct.values());
    return all.size() == 1 ? all.get(0) : new InputException(all);
  }

  /** Returns each error that was found, which is often just this one. */
  public List<InputException> errors() {
    return several.length == 0 ? List.of(this) : List.of(several);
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
    if (several.length > 0) {
      return of(errors().stream().map(error -> error.at(fallback)).toList());
    }
    return origin.file().isEmpty() ? new InputException(fallback, problem, remedy) : this;
  }
}
