package org.aleator.launcher;

import java.util.function.ToIntFunction;

/** Reaches the command line's service, which hosts are not given. */
public final class InProcess {
  private InProcess() {}

  /** Runs a command, and returns its exit code. */
  @SuppressWarnings("unchecked")
  public static int run(Aleator aleator, String... arguments) {
    return aleator.service(ToIntFunction.class, "(aleator.command=true)").applyAsInt(arguments);
  }
}
