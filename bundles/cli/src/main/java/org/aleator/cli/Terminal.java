package org.aleator.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.aleator.api.Execution;

/** Standard output for results, and standard error for progress, warnings and errors. */
final class Terminal implements Execution.Progress {
  private static final int BAR_WIDTH = 30;
  private static final long REDRAW_NANOS = 100_000_000;

  final PrintWriter out;
  final PrintWriter err;
  private final boolean interactive;
  private long lastDrawn = System.nanoTime() - REDRAW_NANOS;
  private boolean barShown;

  Terminal(OutputStream out, OutputStream err, boolean interactive) {
    this.out = new PrintWriter(out, true, StandardCharsets.UTF_8);
    this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    this.interactive = interactive;
  }

  @Override
  public void update(String task, long done, long total) {
    if (!interactive || total == 0 || System.nanoTime() - lastDrawn < REDRAW_NANOS) {
      return;
    }
    int filled = (int) (BAR_WIDTH * done / total);
    err.print(
        "\r["
            + "#".repeat(filled)
            + "-".repeat(BAR_WIDTH - filled)
            + "] "
            + 100 * done / total
            + "% "
            + task
            + "\033[K");
    err.flush();
    lastDrawn = System.nanoTime();
    barShown = true;
  }

  /** Prints a line to standard error, in place of the progress bar. */
  void tell(String line) {
    err.println((barShown ? "\r\033[K" : "") + printable(line));
    barShown = false;
  }

  /** Names from users' files must not steer the terminal. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
