package org.aleator.spark;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/**
 * An executor's one Aleator process, which prepares the study once and serves all its tasks. It
 * ends when the executor does, as its input then closes.
 */
final class ExecutorWorker {
  /** The request that is answered when the study is prepared, with its CRC-32. */
  private static final String READY = "ready\t289585af";

  private static @Nullable ExecutorWorker running;

  private final Process process;
  private final Writer requests;
  private final Map<String, CompletableFuture<String>> waiting = new ConcurrentHashMap<>();
  private volatile boolean ended;

  private ExecutorWorker(Path folder) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                "sh",
                folder.resolve("aleator/bin/aleator").toString(),
                "--internal-worker",
                folder.resolve("job.json").toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    process = builder.start();
    requests = process.outputWriter(StandardCharsets.UTF_8);
    Thread listener = new Thread(this::listen, "aleator-listener");
    listener.setDaemon(true);
    listener.start();
  }

  /**
   * Returns the worker once it has prepared the study in an archive. One that has died is replaced.
   */
  static synchronized ExecutorWorker of(String archive)
      throws IOException, InterruptedException, ExecutionException {
    if (running == null || running.ended) {
      running = new ExecutorWorker(Path.of(SparkFiles.get(archive)).toAbsolutePath());
      running.ask(READY);
    }
    return running;
  }

  private static String id(String line) {
    return line.substring(0, line.indexOf('\t') + 1);
  }

  private void listen() {
    try {
      process
          .inputReader(StandardCharsets.UTF_8)
          .lines()
          .forEach(
              line ->
                  Optional.ofNullable(waiting.remove(id(line)))
                      .ifPresent(reply -> reply.complete(line)));
    } finally {
      ended = true;
      waiting
          .values()
          .forEach(
              reply -> reply.completeExceptionally(new IOException("Aleator's worker has ended.")));
    }
  }

  /**
   * Throws if the worker ends first, and Spark then runs the task again. A task that runs twice
   * shares one solve.
   */
  String ask(String request) throws IOException, InterruptedException, ExecutionException {
    CompletableFuture<String> reply = new CompletableFuture<>();
    CompletableFuture<String> earlier = waiting.putIfAbsent(id(request), reply);
    if (ended) {
      throw new IOException("Aleator's worker has ended.");
    }
    if (earlier != null) {
      return earlier.get();
    }
    synchronized (requests) {
      requests.write(request + "\n");
      requests.flush();
    }
    return reply.get();
  }
}
