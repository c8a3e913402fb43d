package org.aleator.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.function.LongSupplier;
import org.aleator.api.Execution;

/** Standard output for results, and standard error for progress, warnings and errors. */
final class Terminal implements Execution.Progress {
  private static final int BAR_WIDTH = 20;
  private static final long REDRAW_NANOS = 100_000_000;

  /** A log file gets a line this often, in place of a bar. */
  private static final long LOG_NANOS = 30_000_000_000L;

  final PrintWriter out;
  final PrintWriter err;
  boolean quiet;

  private final boolean interactive;
  private final LongSupplier clock;
  private final ProgressLine progress = new ProgressLine();
  private long lastDrawn;
  private boolean barShown;

  Terminal(OutputStream out, OutputStream err, boolean interactive, LongSupplier clock) {
    this.out = new PrintWriter(out, true, StandardCharsets.UTF_8);
    this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    this.interactive = interactive;
    this.clock = clock;
    lastDrawn = clock.getAsLong() - REDRAW_NANOS;
  }

  @Override
  public void update(String task, long done, long total) {
    long now = clock.getAsLong();
    progress.note(task, done, now);
    if (quiet || total == 0 || now - lastDrawn < (interactive ? REDRAW_NANOS : LOG_NANOS)) {
      return;
    }
    lastDrawn = now;
    if (interactive) {
      int filled = (int) (BAR_WIDTH * Math.min(done, total) / total);
      err.print(
          "\r["
              + "#".repeat(filled)
              + "-".repeat(BAR_WIDTH - filled)
              + "] "
              + progress.text(total, now)
              + "\033[K");
      err.flush();
      barShown = true;
    } else {
      tell(progress.text(total, now));
    }
  }

  /** Prints a line to standard error, in place of the progress bar. */
  void tell(String line) {
    clearBar();
    err.println(printable(line));
  }

  void warn(Object warning) {
    tell("warning: " + warning);
  }

  /** Tells what {@code --quiet} leaves out. */
  void remark(String line) {
    if (!quiet) {
      tell(line);
    }
  }

  /** Prints a line to standard output, which may be the same terminal. */
  void result(String line) {
    clearBar();
    out.println(printable(line));
  }

  private void clearBar() {
    if (barShown) {
      err.print("\r\033[K");
      err.flush();
    }
    barShown = false;
  }

  /** Names from users' files must not steer the terminal. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
