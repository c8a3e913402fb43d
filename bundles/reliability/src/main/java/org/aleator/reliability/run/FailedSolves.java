package org.aleator.reliability.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;
import org.aleator.reliability.solver.Folders;
import org.aleator.reliability.solver.Outcome;
import org.aleator.reliability.solver.ScenarioWriter;

/** The folder {@code failed}, with a folder for each failed solve. */
public final class FailedSolves {
  /** The folder's name. */
  public static final String NAME = "failed";

  private static final String REASON = "failure.txt";

  /** A solver without files can fail a million times in a minute. */
  private static final int MOST_WRITTEN = 100;

  private final Model model;
  private final Path folder;
  private final AtomicInteger written = new AtomicInteger();

  /** Refers to the one in an output folder. */
  public FailedSolves(Model model, Path output) {
    this.model = model;
    folder = output.resolve(NAME);
  }

  /** Keeps what a failed solve left, or else its scenario; and removes the files of any other. */
  void settle(Trial trial, Outcome outcome, Path left) throws IOException {
    Path kept = folder.resolve(trial.label);
    if (Files.exists(kept.resolve(REASON))) {
      Folders.delete(kept);
    }
    if (!outcome.hasFailed()) {
      Folders.delete(left);
      return;
    }
    if (!Files.exists(left)) {
      if (written.incrementAndGet() > MOST_WRITTEN) {
        return;
      }
      ScenarioWriter.write(model, trial, "csv", Files.createDirectory(left));
    }
    Files.writeString(left.resolve(REASON), "This solve failed: " + outcome.failure + "\n");
    Files.createDirectories(folder);
    Files.move(left, kept);
  }

  /** Removes those of earlier runs, and nothing that the user put there. */
  public void clear() throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> solves = Files.list(folder)) {
        for (Path solve : solves.filter(each -> Files.exists(each.resolve(REASON))).toList()) {
          Folders.delete(solve);
        }
      }
      Workspace.removeIfEmpty(folder);
    }
  }
}
