package org.aleator.reliability.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.aleator.reliability.model.Trial;
import org.aleator.reliability.solver.Outcome;
import org.aleator.reliability.solver.Solver;

/** Solves on this machine's threads. */
public final class LocalBackend implements Backend {
  private static final long SECONDS_TO_STOP = 5;

  private final Solver solver;
  private final Workspace workspace;
  private final int threads;
  private final ExecutorService executor = threads();

  /** Runs at most some solves at once. */
  public LocalBackend(Solver solver, Workspace workspace, int threads) {
    this.solver = solver;
    this.workspace = workspace;
    this.threads = threads;
  }

  /**
   * Returns a pool whose threads do not keep the process alive, as a solver in Java may never
   * return.
   */
  public static ExecutorService threads() {
    return Executors.newCachedThreadPool(
        work -> {
          Thread thread = new Thread(work, "aleator-solver");
          thread.setDaemon(true);
          return thread;
        });
  }

  @Override
  public void solve(List<Trial> trials, Listener listener)
      throws IOException, InterruptedException {
    AtomicInteger next = new AtomicInteger();
    ExecutorCompletionService<Boolean> ended = new ExecutorCompletionService<>(executor);
    Callable<Boolean> work =
        () -> {
          for (int k = next.getAndIncrement();
              k < trials.size() && !executor.isShutdown();
              k = next.getAndIncrement()) {
            Path folder = workspace.resolve(trials.get(k).label);
            Outcome outcome = solver.solve(trials.get(k), folder);
            if (!(outcome.hasFailed() && executor.isShutdown())) {
              listener.solved(k, outcome, folder);
            }
          }
          return true;
        };
    List<Future<Boolean>> all =
        IntStream.range(0, Math.min(threads, trials.size()))
            .mapToObj(thread -> ended.submit(work))
            .toList();
    for (int running = all.size(); running > 0; ) {
      Future<Boolean> done = ended.poll(TICK, TimeUnit.MILLISECONDS);
      if (done != null) {
        running--;
        rethrow(done);
      }
      listener.waiting();
    }
  }

  private static void rethrow(Future<Boolean> done) throws IOException, InterruptedException {
    try {
      done.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      if (e.getCause() instanceof OutOfMemoryError cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    }
  }

  /** Interrupts a pool's solves, which then end their processes, and waits for that. */
  public static void stop(ExecutorService executor) {
    boolean interrupted = Thread.interrupted();
    executor.shutdownNow();
    try {
      executor.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    stop(executor);
  }
}
