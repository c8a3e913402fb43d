package org.aleator.numerics;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.aleator.api.Execution;

/** Owns a bundle's threads. Closing it ends them, so a stopped bundle leaves none behind. */
public final class WorkerPool implements AutoCloseable {
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  private final ExecutorService executor = Executors.newCachedThreadPool(this::newThread);

  /** Returns the means to run loops within an execution's limits. */
  public Workers workers(Execution execution) {
    return new Workers(executor, execution);
  }

  private Thread newThread(Runnable work) {
    threads.removeIf(thread -> thread.getState() == Thread.State.TERMINATED);
    Thread thread = new Thread(work, "aleator-worker");
    thread.setDaemon(true);
    threads.add(thread);
    return thread;
  }

  /** Waits for the steps under way. Loops that have steps left fail with a message. */
  @Override
  public void close() {
    executor.shutdown();
    try {
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
