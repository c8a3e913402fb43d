package org.aleator.numerics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.aleator.api.Execution;
import org.aleator.api.spi.Parallel;

/** Parallel loops for one call. Their results and errors do not depend on the thread count. */
public final class Workers implements Parallel {
  private static final int CHUNKS_PER_THREAD = 64;

  private final ExecutorService executor;
  private final Execution execution;
  private final int threads;

  Workers(ExecutorService executor, Execution execution) {
    this.executor = executor;
    this.execution = execution;
    // Threads far beyond the processors would only take memory.
    threads = Math.min(execution.threads(), 4 * Runtime.getRuntime().availableProcessors());
  }

  /** Returns the most threads that compute at once. */
  public int threads() {
    return threads;
  }

  @Override
  public void forEach(int count, IntConsumer body) {
    new Loop(count, body).run(done -> {});
  }

  @Override
  public void forEach(String task, int count, IntConsumer body) {
    new Loop(count, body).run(done -> execution.progress().update(task, done, count));
    execution.progress().update(task, count, count);
  }

  @Override
  public void report(String task, long done, long total) {
    execution.progress().update(task, done, total);
  }

  /**
   * Produces items 0 to count - 1 in parallel and consumes them in order on the calling thread. At
   * most one item per thread is produced ahead of the one being consumed.
   */
  public <T> void inOrder(int count, IntFunction<T> producer, Consumer<T> consumer) {
    if (threads == 1) {
      for (int i = 0; i < count; i++) {
        requireRunning();
        consumer.accept(producer.apply(i));
      }
      return;
    }
    Deque<Future<T>> ahead = new ArrayDeque<>();
    try {
      for (long next = 0; next < count || !ahead.isEmpty(); next++) {
        boolean full = ahead.size() == threads || next >= count;
        T item = full ? await(ahead.remove()) : null;
        if (next < count) {
          int index = (int) next;
          ahead.add(submit(() -> producer.apply(index)));
        }
        if (item != null) {
          consumer.accept(item);
        }
      }
    } finally {
      ahead.forEach(future -> future.cancel(false));
    }
  }

  private <T> Future<T> submit(Callable<T> work) {
    try {
      return executor.submit(work);
    } catch (RejectedExecutionException e) {
      requireRunning();
      throw e;
    }
  }

  private void requireRunning() {
    if (executor.isShutdown()) {
      throw new IllegalStateException(
          "Aleator's bundle was stopped. Get the service again and reopen the study.");
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The calling thread was interrupted.");
    }
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The calling thread was interrupted.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** A step that failed. The earliest one is thrown, as a serial loop would. */
  private record Failure(int index, RuntimeException exception) {}

  /** One loop, whose chunks the calling thread and its helpers claim in ascending order. */
  private final class Loop {
    private final int count;
    private final int chunk;
    private final IntConsumer body;
    private final AtomicLong claimed = new AtomicLong();

    Loop(int count, IntConsumer body) {
      this.count = count;
      this.body = body;
      chunk = Math.max(1, count / (threads * CHUNKS_PER_THREAD));
    }

    void run(LongConsumer progress) {
      List<Future<List<Failure>>> helpers = new ArrayList<>();
      List<Failure> failures = new ArrayList<>();
      try {
        for (int t = 1; t < Math.min(threads, count); t++) {
          helpers.add(submit(() -> work(done -> {})));
        }
        failures.addAll(work(progress));
      } finally {
        claimed.set(count);
      }
      helpers.forEach(helper -> failures.addAll(await(helper)));
      failures.sort((a, b) -> Integer.compare(a.index(), b.index()));
      if (!failures.isEmpty()) {
        throw failures.get(0).exception();
      }
    }

    private List<Failure> work(LongConsumer progress) {
      for (long start = claimed.getAndAdd(chunk); start < count; start = claimed.getAndAdd(chunk)) {
        requireRunning();
        progress.accept(start);
        int end = (int) Math.min(count, start + chunk);
        for (int i = (int) start; i < end; i++) {
          try {
            body.accept(i);
          } catch (RuntimeException e) {
            claimed.set(count);
            return List.of(new Failure(i, e));
          }
        }
      }
      return List.of();
    }
  }
}
