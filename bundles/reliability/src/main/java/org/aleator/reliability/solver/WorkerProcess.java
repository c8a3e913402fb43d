package org.aleator.reliability.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.RunException;
import org.aleator.api.Settings;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.StudyFiles;
import org.aleator.reliability.model.Trial;

/** Another Aleator that solves one trial at a time. */
final class WorkerProcess implements AutoCloseable {
  private static final long SECONDS_TO_END = 3;

  private final Path folder = Files.createTempDirectory("aleator-");
  private final Conversation worker;
  private boolean prepared;
  private boolean usable;

  WorkerProcess(Model model, Settings study) throws IOException {
    Path job =
        Files.writeString(
            folder.resolve("job.json"),
            WorkerJob.text(
                model,
                StudyFiles.plain(study, text -> text),
                model.folder().toString(),
                List.of()));
    ProcessBuilder builder =
        new ProcessBuilder(
                "sh",
                WorkerJob.home().orElseThrow().resolve("bin/aleator").toString(),
                WorkerJob.FLAG,
                job.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // A crash then leaves nothing behind, as this folder is removed.
    builder
        .environment()
        .merge(
            "ALEATOR_JAVA_OPTIONS",
            " -XX:+SuppressFatalErrorMessage -XX:-UsePerfData"
                + (folder.toString().matches("\\S+") ? " -Djava.io.tmpdir=" + folder : ""),
            String::concat);
    worker = new Conversation(builder);
  }

  Outcome solve(Trial trial, Timeout timeout) throws InterruptedException {
    usable = false;
    if (!prepared) {
      // The time-out is for a solve, not for preparing the field.
      List<String> ready = ask(Lines.join(List.of("ready")), Long.MAX_VALUE).orElseThrow();
      if (ready.isEmpty()) {
        throw new RunException(
            "The process for the library ended with code "
                + worker.exitCode()
                + " before its first solve.");
      }
      if (ready.size() > 1) {
        return Lines.outcome(ready);
      }
      prepared = true;
    }
    Optional<List<String>> reply = ask(Lines.request("solve", trial), timeout.nanos());
    if (reply.isEmpty()) {
      return timeout.passed();
    }
    if (reply.get().isEmpty()) {
      return Outcome.failed("the library ended its process with code " + worker.exitCode() + ".");
    }
    usable = true;
    return Lines.outcome(reply.get());
  }

  private Optional<List<String>> ask(String line, long nanos) throws InterruptedException {
    worker.send(Stream.of(line));
    return worker.receive(nanos);
  }

  boolean isUsable() {
    return usable;
  }

  /** A worker that is idle gets time to close its library. */
  @Override
  public void close() {
    worker.end(usable ? SECONDS_TO_END : 0);
    try {
      Folders.delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
