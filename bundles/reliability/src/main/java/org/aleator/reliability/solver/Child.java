package org.aleator.reliability.solver;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;

/** A process that takes all its descendants with it when it is closed. */
public final class Child implements AutoCloseable {
  /**
   * Its descendants inherit this variable, by which Linux can find those whose parent has ended.
   */
  private static final String MARK = "ALEATOR_PROCESS";

  private static final int ROUNDS = 5;

  public final Process process;
  private final String mark;

  /** Starts a process, as one of a family that {@link #killFamily} ends. */
  public Child(ProcessBuilder builder, String family) throws IOException {
    mark = family + "/" + System.nanoTime() + "-" + Thread.currentThread().getId() + "/";
    builder.environment().merge(MARK, mark, String::concat);
    process = builder.start();
  }

  /** Returns a name for a family of processes. */
  public static String newFamily() {
    return UUID.randomUUID().toString();
  }

  @Override
  public void close() {
    List<ProcessHandle> descendants =
        process.isAlive() ? process.descendants().toList() : List.of();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    killFamily(mark);
    process.onExit().join();
  }

  /** Kills what is left of a family. A process can fork while it is sought, so this looks again. */
  public static void killFamily(String family) {
    for (int round = 0; round < ROUNDS; round++) {
      List<ProcessHandle> left =
          ProcessHandle.allProcesses().filter(process -> isMarked(process, family)).toList();
      if (left.isEmpty()) {
        return;
      }
      left.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static boolean isMarked(ProcessHandle process, String family) {
    try (InputStream environment = new FileInputStream("/proc/" + process.pid() + "/environ")) {
      return new String(environment.readAllBytes(), StandardCharsets.ISO_8859_1).contains(family);
    } catch (IOException e) {
      // It has ended, is another user's, or this is not Linux.
      return false;
    }
  }
}
