package org.aleator.reliability.solver;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A process that is sent lines and answers with {@link Lines}. Whatever else it prints is dropped.
 */
public final class Conversation {
  private final Child child;
  private final PrintWriter requests;
  private final ExecutorService sender = Executors.newSingleThreadExecutor();
  private final BlockingQueue<List<String>> replies = new LinkedBlockingQueue<>();

  /** Starts the process. */
  public Conversation(ProcessBuilder builder) throws IOException {
    child = new Child(builder, Child.newFamily());
    requests = new PrintWriter(child.process.outputWriter(StandardCharsets.UTF_8));
    Thread listener = new Thread(this::listen, "aleator-listener");
    listener.setDaemon(true);
    listener.start();
  }

  private void listen() {
    try (BufferedReader in = child.process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        List<String> fields = Lines.split(line);
        if (!fields.isEmpty()) {
          replies.add(fields);
        }
      }
      replies.add(List.of());
    } catch (IOException e) {
      replies.add(List.of());
    }
  }

  /** Sends lines from another thread, as a full pipe blocks and cannot be interrupted. */
  public void send(Stream<String> lines) {
    sender.execute(
        () -> {
          lines.forEach(line -> requests.write(line + "\n"));
          requests.flush();
        });
  }

  /**
   * Returns the next reply's fields, none if the process has ended, or nothing if the time passes.
   */
  public Optional<List<String>> receive(long nanos) throws InterruptedException {
    return Optional.ofNullable(replies.poll(nanos, TimeUnit.NANOSECONDS));
  }

  int exitCode() throws InterruptedException {
    return child.process.waitFor();
  }

  /** Closes its input, and kills it and its descendants after some seconds. */
  public void end(long seconds) {
    sender.execute(requests::close);
    sender.shutdown();
    boolean interrupted = Thread.interrupted();
    try (child) {
      child.process.waitFor(seconds, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
