package org.aleator.reliability.solver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.aleator.reliability.model.Trial;

/**
 * Turns trials into outcomes, on several threads at once. It throws only if the whole run must end.
 */
public interface Solver extends AutoCloseable {
  /**
   * Solves a trial.
   *
   * @param folder does not exist yet; a failed solve may leave its files there
   */
  Outcome solve(Trial trial, Path folder) throws IOException, InterruptedException;

  /** Returns the absolute files that it reads. */
  default List<Path> files() {
    return List.of();
  }

  /** Returns the programs that it runs from where they are. */
  default List<Path> programs() {
    return List.of();
  }

  /** Returns what a user must know about it, in sentences. */
  default List<String> warnings() {
    return List.of();
  }

  /** Ends every process that it started. */
  @Override
  default void close() {}
}
