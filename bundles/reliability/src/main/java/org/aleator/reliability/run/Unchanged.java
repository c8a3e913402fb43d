package org.aleator.reliability.run;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.InputException;
import org.aleator.api.Origin;

/**
 * Ends a run if a file that each solve reads has changed, before a response to the new file is
 * journalled.
 */
public final class Unchanged implements Runnable {
  private final Map<File, List<Long>> stamps = new LinkedHashMap<>();

  /** Notes how some files are now. */
  public Unchanged(List<Path> files) {
    files.forEach(file -> stamps.put(file.toFile(), stamp(file.toFile())));
  }

  private static List<Long> stamp(File file) {
    return List.of(file.length(), file.lastModified());
  }

  @Override
  public void run() {
    stamps.forEach(
        (file, stamp) -> {
          if (!stamp.equals(stamp(file))) {
            throw new InputException(
                Origin.of(file.toPath(), 0),
                "This file changed during the run.",
                "Undo the change and resume, or add --restart.");
          }
        });
  }
}
