package org.aleator.cli;

import org.aleator.numerics.Figures;

/** Words a task's progress, with the time left at its pace so far. */
final class ProgressLine {
  private static final double SECOND = 1e9;

  private String task = "";
  private long startedAt;
  private long doneAtStart;
  private long lastDone;

  /** Notes a step. The pace counts from a task's first report, as a resumed one starts midway. */
  void note(String name, long done, long now) {
    if (!name.equals(task) || done < lastDone) {
      task = name;
      startedAt = now;
      doneAtStart = done;
    }
    lastDone = done;
  }

  String text(long total, long now) {
    double elapsed = (double) (now - startedAt) / SECOND;
    boolean known = elapsed >= 1 && lastDone > doneAtStart && lastDone < total;
    return (int) (100.0 * (double) lastDone / (double) total)
        + "% "
        + task
        + (known
            ? ", about "
                + duration(
                    elapsed * (double) (total - lastDone) / (double) (lastDone - doneAtStart))
                + " left"
            : "");
  }

  private static String duration(double seconds) {
    if (seconds < 100) {
      return Math.round(Math.ceil(seconds)) + " s";
    }
    return seconds < 6000
        ? Math.round(seconds / 60) + " min"
        : Figures.text(seconds / 3600, 2) + " h";
  }
}
