package org.aleator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private static final long SECOND = 1_000_000_000;

  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private long now;

  private Terminal terminal(boolean interactive) {
    return new Terminal(new ByteArrayOutputStream(), err, interactive, () -> now);
  }

  @Test
  void aResumedTaskTakesItsPaceFromItsOwnSteps() {
    Terminal terminal = terminal(true);
    terminal.update("Solving", 500, 1000);
    now += 10 * SECOND;
    terminal.update("Solving", 600, 1000);
    assertTrue(err.toString(UTF_8).contains("60% Solving, about 40 s left"), err.toString(UTF_8));
  }

  @Test
  void aLogGetsALineEachHalfMinute() {
    Terminal terminal = terminal(false);
    for (int step = 0; step <= 70; step++, now += SECOND) {
      terminal.update("Sampling", step, 300);
    }
    assertEquals(
        List.of("10% Sampling, about 5 min left", "20% Sampling, about 4 min left"),
        err.toString(UTF_8).lines().toList());
  }

  @Test
  void quietKeepsOnlyTheWarnings() {
    Terminal terminal = terminal(true);
    terminal.quiet = true;
    terminal.update("Sampling", 1, 2);
    terminal.remark("Wrote it.");
    terminal.warn("Mind \033[2J this.");
    assertEquals("warning: Mind ?[2J this.\n", err.toString(UTF_8));
  }
}
