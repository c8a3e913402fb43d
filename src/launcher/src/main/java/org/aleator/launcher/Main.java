package org.aleator.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** The process behind the {@code aleator} command. */
final class Main {
  private static final long SECONDS_TO_CLEAN_UP = 10;

  /** Starts the process that solves for another one. It is no command, and may change. */
  private static final String WORKER = "--internal-worker";

  private Main() {}

  public static void main(String[] arguments) {
    Thread main = Thread.currentThread();
    CountDownLatch finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> interruptAndWait(main, finished)));
    int code;
    try {
      code = run(arguments);
    } finally {
      finished.countDown();
    }
    System.exit(code);
  }

  private static int run(String[] arguments) {
    VectorModule.load();
    // For the reports, as it would be typed into a shell.
    System.setProperty(
        "aleator.command",
        Arrays.stream(arguments)
            .map(
                word ->
                    word.matches("[\\w./,:=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" ", "aleator ", "")));
    try (Aleator aleator = Aleator.start(Path.of(System.getProperty("aleator.home", ".")))) {
      @SuppressWarnings("unchecked")
      ToIntFunction<String[]> commands =
          aleator.service(
              ToIntFunction.class,
              Arrays.asList(arguments).indexOf(WORKER) == 0
                  ? "(aleator.worker=true)"
                  : "(aleator.command=true)");
      return commands.applyAsInt(arguments);
    } catch (IOException | IllegalStateException e) {
      System.err.println("error: " + e.getMessage());
      return 1;
    }
  }

  /** On Ctrl-C, lets the command remove its unfinished files. */
  private static void interruptAndWait(Thread main, CountDownLatch finished) {
    main.interrupt();
    try {
      if (!finished.await(SECONDS_TO_CLEAN_UP, TimeUnit.SECONDS)) {
        System.err.println(
            "error: Stopped before the unfinished files, in .aleator-*, were removed.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
