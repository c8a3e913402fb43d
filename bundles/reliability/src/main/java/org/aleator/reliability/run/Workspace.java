package org.aleator.reliability.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.aleator.reliability.solver.Folders;

/** A run's hidden folder for the solves under way, inside the output folder. */
public final class Workspace implements Closeable {
  private final Path root;
  private final Path own;

  /** Removes what a killed run with the same journal left. The caller holds that journal's lock. */
  public Workspace(Path journal) throws IOException {
    root =
        journal
            .toAbsolutePath()
            .resolveSibling(".solves-" + String.valueOf(journal.getFileName()).replace(".txt", ""));
    remove();
    // A killed run's solvers may still be writing, so no path is used twice.
    own = Files.createTempDirectory(Files.createDirectories(root), "");
  }

  /** Returns a path in it. */
  public Path resolve(String name) {
    return own.resolve(name);
  }

  /** Removes a folder if nothing is in it. */
  public static void removeIfEmpty(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      if (files.findAny().isEmpty()) {
        Files.delete(folder);
      }
    }
  }

  private boolean remove() {
    try {
      Folders.delete(root);
      return true;
    } catch (IOException e) {
      // Something still writes there. The next run tries again.
      return false;
    }
  }

  @Override
  public void close() {
    remove();
  }
}
