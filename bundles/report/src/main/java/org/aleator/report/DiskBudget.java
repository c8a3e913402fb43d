package org.aleator.report;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.aleator.api.InputException;
import org.aleator.numerics.Figures;

/** Refuses a run whose files will not fit on the disk, before it has filled it. */
final class DiskBudget {
  private final Path folder;
  private final int count;
  private int written;
  private long afterFirst;

  /** Checks the bytes that each of the realizations is known to take. */
  DiskBudget(Path folder, int count, double knownBytes) {
    this.folder = folder;
    this.count = count;
    require(knownBytes * count);
  }

  /** What the second realization adds shows the size of each in any format. */
  void afterRealization() {
    written++;
    if (written == 1) {
      afterFirst = used();
    } else if (written == 2) {
      require((double) (used() - afterFirst) * (count - written));
    }
  }

  private long used() {
    return Arrays.stream(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
        .mapToLong(File::length)
        .sum();
  }

  private void require(double bytes) {
    File disk = folder.toFile();
    // Some network file systems state no size.
    if (disk.getTotalSpace() > 0 && bytes > (double) disk.getUsableSpace()) {
      throw new InputException(
          Figures.count(count, "realization")
              + " would take about "
              + Figures.bytes(bytes)
              + ", but the disk of '"
              + folder.getParent()
              + "' has "
              + Figures.bytes((double) disk.getUsableSpace())
              + " free.",
          "Write fewer, use '--format npy' alone, or choose a folder on another disk.");
    }
  }
}
