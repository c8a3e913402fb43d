package org.aleator.reliability;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.aleator.api.Execution;
import org.aleator.reliability.model.Trial;
import org.aleator.reliability.run.LocalBackend;
import org.aleator.reliability.solver.Folders;
import org.aleator.reliability.solver.Lines;
import org.aleator.reliability.solver.Outcome;
import org.aleator.reliability.solver.Solver;
import org.aleator.reliability.solver.Solvers;
import org.aleator.reliability.solver.WorkerJob;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Solves the requests on its standard input, each on its own thread, until that ends. The launcher
 * finds it by its property.
 */
@Component(property = "aleator.worker=true")
public final class Worker implements ToIntFunction<String[]> {
  /** The most bytes of a failed solve's files that are sent back. */
  private static final long MOST_RETURNED = 1 << 26;

  private final ReliabilityService service;

  /** Creates the worker. */
  @Activate
  public Worker(@Reference ReliabilityService service) {
    this.service = service;
  }

  @Override
  public int applyAsInt(String[] arguments) {
    ExecutorService threads = LocalBackend.threads();
    CompletableFuture<Solver> solver =
        CompletableFuture.supplyAsync(() -> open(Path.of(arguments[1])), threads);
    try {
      Path folder = Files.createTempDirectory("aleator-");
      try {
        // On another thread, as reading cannot be interrupted.
        FutureTask<Boolean> listening =
            new FutureTask<>(
                () -> listen(request -> threads.execute(() -> answer(request, solver, folder))),
                true);
        Thread listener = new Thread(listening, "aleator-listener");
        listener.setDaemon(true);
        listener.start();
        listening.get();
      } finally {
        LocalBackend.stop(threads);
        if (solver.isDone() && !solver.isCompletedExceptionally()) {
          solver.join().close();
        }
        Folders.delete(folder);
      }
      return 0;
    } catch (IOException | ExecutionException | InterruptedException e) {
      return 1;
    }
  }

  private Solver open(Path job) {
    try {
      return Solvers.open(
          WorkerJob.open(
              job,
              service.services,
              Execution.defaults(),
              service.pool.workers(Execution.defaults())),
          service.solvers);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void listen(Consumer<List<String>> handler) {
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .map(Lines::split)
        .filter(request -> !request.isEmpty())
        .forEach(handler);
  }

  /** A request with nothing but its id asks whether the study is prepared. */
  private static void answer(List<String> request, Future<Solver> prepared, Path parent) {
    String id = request.get(0);
    try {
      Solver solver = prepared.get();
      if (request.size() == 1) {
        say(Lines.join(request));
        return;
      }
      Path own = Files.createTempDirectory(parent, "");
      Trial trial = Lines.trial(request);
      Path folder = own.resolve(trial.label);
      Outcome outcome = solver.solve(trial, folder);
      say(
          Lines.reply(
              id,
              outcome,
              outcome.hasFailed() && Files.exists(folder) ? zipped(folder) : new byte[0]));
      Folders.delete(own);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      say(Lines.refusal(id, Objects.requireNonNullElse(e.getCause(), e)));
    } catch (IOException | RuntimeException | Error e) {
      say(Lines.refusal(id, e));
    }
  }

  /** Takes the smallest files first, as the logs are among them. */
  private static byte[] zipped(Path folder) throws IOException {
    Map<String, Path> chosen = new TreeMap<>();
    long bytes = 0;
    for (Map.Entry<String, Path> file :
        Folders.named("", folder).entrySet().stream()
            .sorted(Comparator.comparingLong(each -> each.getValue().toFile().length()))
            .toList()) {
      bytes += Files.size(file.getValue());
      if (bytes <= MOST_RETURNED) {
        chosen.put(file.getKey(), file.getValue());
      }
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Folders.zip(chosen, out);
    return out.toByteArray();
  }

  /**
   * The first line feed ends whatever a library has printed. A solve that is being stopped has no
   * answer.
   */
  private static synchronized void say(String line) {
    if (!Thread.currentThread().isInterrupted()) {
      System.out.writeBytes(("\n" + line + "\n").getBytes(StandardCharsets.UTF_8));
      System.out.flush();
    }
  }
}
