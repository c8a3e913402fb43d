package org.aleator.mesh.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.aleator.api.InputException;

/**
 * Gathers the errors of checks that do not depend on each other, so that a user sees all at once.
 */
public final class Faults {
  private static final Pattern SUGGESTED = Pattern.compile("^Did you mean ('[^']*')");
  private static final Pattern MISSING =
      Pattern.compile("^(?!Unknown key).* (lacks|no|needs either) '");

  private final List<InputException> found = new ArrayList<>();

  /** Starts with no error. */
  public Faults() {}

  /** Keeps an error. */
  public void add(InputException error) {
    found.add(error);
  }

  /** Runs a check, and keeps its error. */
  public void check(Runnable check) {
    try {
      check.run();
    } catch (InputException e) {
      found.add(e);
    }
  }

  /** Returns what a step reads, or keeps its error. */
  public <T> Optional<T> read(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException e) {
      found.add(e);
      return Optional.empty();
    }
  }

  /** Raises the errors so far, if there is any. */
  public void raise() {
    if (!found.isEmpty()) {
      List<InputException> all = InputException.of(found).errors();
      List<String> misspelt =
          all.stream()
              .filter(error -> error.problem().startsWith("Unknown key"))
              .flatMap(error -> SUGGESTED.matcher(error.remedy()).results())
              .map(match -> match.group(1))
              .toList();
      // A misspelt key is also a missing one, which is no second error.
      throw InputException.of(
          all.stream()
              .filter(
                  error ->
                      !MISSING.matcher(error.problem()).find()
                          || misspelt.stream().noneMatch(error.problem()::contains))
              .toList());
    }
  }

  /** Returns what a last step reads, or raises its errors together with the earlier ones. */
  public <T> T finish(Supplier<T> step) {
    Optional<T> result = read(step);
    raise();
    return result.orElseThrow();
  }

  /** Reads each item, and raises the errors of all. */
  public static <S, T> List<T> each(Collection<S> items, Function<S, T> reader) {
    Faults faults = new Faults();
    List<T> read =
        items.stream().flatMap(item -> faults.read(() -> reader.apply(item)).stream()).toList();
    faults.raise();
    return read;
  }
}
