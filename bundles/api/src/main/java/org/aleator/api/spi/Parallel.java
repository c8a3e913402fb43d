package org.aleator.api.spi;

import java.util.function.IntConsumer;
import org.osgi.annotation.versioning.ProviderType;

/** Runs loops on the threads that the host allowed. */
@ProviderType
public interface Parallel {
  /** Calls {@code body} once for each of 0 to count - 1, in any order, and waits for all. */
  void forEach(int count, IntConsumer body);

  /** As {@link #forEach(int, IntConsumer)}, reporting progress under a task's name. */
  void forEach(String task, int count, IntConsumer body);

  /** Tells how far a task of many loops is. Call it on the thread that was given this object. */
  default void report(String task, long done, long total) {}
}
