package org.aleator.api;

/**
 * How long work is run. It never changes a result.
 *
 * @param threads the most threads that compute at once
 * @param progress hears how far the work is
 */
public record Execution(int threads, Progress progress) {
  /** Checks that there is a thread to work on. */
  public Execution {
    if (threads < 1) {
      throw new InputException("Cannot run on " + threads + " threads.", "Give 1 or more.");
    }
  }

  /** Returns an execution on every processor that reports no progress. */
  public static Execution defaults() {
    return new Execution(Runtime.getRuntime().availableProcessors(), (task, done, total) -> {});
  }

  /** Hears how far a task is. It is called on the thread that asked for the work. */
  @FunctionalInterface
  public interface Progress {
    /** Reports that {@code done} of a task's {@code total} steps are finished. */
    void update(String task, long done, long total);
  }
}
