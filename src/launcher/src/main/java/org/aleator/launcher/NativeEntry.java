package org.aleator.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/** What the C library calls through JNI, once. */
final class NativeEntry {
  /** The framework runs until the process ends. */
  private static final List<Aleator> RUNNING = new ArrayList<>();

  private NativeEntry() {}

  /**
   * Starts the bundles, and returns the address of the function that takes the library's requests.
   */
  static long start(String home) throws IOException {
    Thread.currentThread().setContextClassLoader(NativeEntry.class.getClassLoader());
    Aleator aleator = Aleator.start(Path.of(home));
    try {
      long address = aleator.service(LongSupplier.class, "(aleator.bridge=true)").getAsLong();
      RUNNING.add(aleator);
      // A native host exits without telling Java, and no bundle changes from here on.
      aleator.removeStorage();
      return address;
    } catch (RuntimeException | LinkageError e) {
      aleator.close();
      throw e;
    }
  }
}
