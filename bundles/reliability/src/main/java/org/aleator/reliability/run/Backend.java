package org.aleator.reliability.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.reliability.model.Trial;
import org.aleator.reliability.solver.Outcome;

/** Where solves run. */
public interface Backend extends AutoCloseable {
  /** The milliseconds between two calls of {@link Listener#waiting}. */
  int TICK = 100;

  /** Hears how a batch goes. */
  interface Listener {
    /**
     * Takes the outcome of the trial at a position, on any thread, with the folder that it may have
     * left.
     */
    void solved(int position, Outcome outcome, Path folder) throws IOException;

    /** Is called now and then on the thread that asked for the batch. */
    void waiting() throws IOException;
  }

  /** Solves a batch. */
  void solve(List<Trial> trials, Listener listener) throws IOException, InterruptedException;

  @Override
  default void close() {}

  /** Returns the backend of a merge, which refuses to solve. */
  static Backend none() {
    return (trials, listener) -> {
      throw new InputException(
          "The journals lack some solves, such as " + trials.get(0).label + ".",
          "Run the shards that have not ended, or leave out --merge to solve the rest here.");
    };
  }
}
