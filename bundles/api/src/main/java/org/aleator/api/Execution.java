package org.aleator.api;

/** How long work is run. It is immutable, and never changes a result. */
public final class Execution {
  private final int threads;
  private final Progress progress;

  /** Takes the most threads that compute at once, and who hears how far the work is. */
  public Execution(int threads, Progress progress) {
    if (threads < 1) {
      throw new InputException("Cannot run on " + threads + " threads.", "Give 1 or more.");
    }
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns an execution on every processor that reports no progress. */
  public static Execution defaults() {
    return new Execution(Runtime.getRuntime().availableProcessors(), (task, done, total) -> {});
  }

  /** Returns a copy with another number of threads. */
  public Execution withThreads(int count) {
    return new Execution(count, progress);
  }

  /** Returns a copy with another listener. */
  public Execution withProgress(Progress listener) {
    return new Execution(threads, listener);
  }

  /** Returns the most threads that compute at once. */
  public int threads() {
    return threads;
  }

  /** Returns who hears how far the work is. */
  public Progress progress() {
    return progress;
  }

  /** Hears how far a task is. It is called on the thread that asked for the work. */
  @FunctionalInterface
  public interface Progress {
    /** Reports that {@code done} of a task's {@code total} steps are finished. */
    void update(String task, long done, long total);
  }
}
