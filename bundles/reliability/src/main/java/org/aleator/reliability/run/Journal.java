package org.aleator.reliability.run;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.api.Reliability;
import org.aleator.reliability.model.Trial;
import org.aleator.reliability.solver.Lines;
import org.aleator.reliability.solver.Outcome;

/**
 * The solves of earlier runs, and the file to which this run adds its own. Interrupting a thread
 * does not close a {@code RandomAccessFile}, as it would a channel.
 */
public final class Journal implements Closeable {
  private static final Pattern NAME = Pattern.compile("journal(-\\d+-of-\\d+)?\\.txt");
  private static final long SECOND = 1_000_000_000;

  private final Path path;
  private final RandomAccessFile file;
  private final Map<String, Outcome> earlier = new HashMap<>();

  /**
   * Ctrl-C reaches a solver before it does this process, so a failure is only believed a second
   * later.
   */
  private final Deque<Held> held = new ArrayDeque<>();

  private long lastSync = System.nanoTime();
  private boolean hasSolves;

  private record Held(long since, String line) {}

  /** Opens a journal, and reads all those in its folder and in some others. */
  public Journal(Path path, List<Path> others, Fingerprint study, Reliability.Resume resume)
      throws IOException {
    this.path = path;
    file = new RandomAccessFile(path.toFile(), "rw");
    boolean locked = false;
    try {
      lock();
      locked = true;
      load(others, study, resume);
    } catch (IOException | RuntimeException e) {
      try (file) {
        if (locked && file.length() == 0) {
          Files.delete(path);
        }
      }
      throw e;
    }
  }

  private void lock() {
    boolean taken;
    try {
      taken = file.getChannel().tryLock() == null;
    } catch (OverlappingFileLockException e) {
      taken = true;
    } catch (IOException e) {
      // Some clusters' file systems have no locks.
      taken = false;
    }
    if (taken) {
      throw new InputException(
          Origin.of(path, 0),
          "Another run is writing this journal.",
          "Wait for it, or give each run its own --shard or folder.");
    }
  }

  private void load(List<Path> others, Fingerprint study, Reliability.Resume resume)
      throws IOException {
    // Closing any other stream on this file would give up the lock.
    JournalText own = new JournalText(new FileInputStream(file.getFD()), path);
    Map<Path, JournalText> texts = new LinkedHashMap<>(Map.of(path, own));
    for (Path folder :
        Stream.concat(Stream.of(path.resolveSibling(".")), others.stream()).toList()) {
      for (Path other : journalsIn(folder)) {
        try (InputStream in =
            Files.isSameFile(other, path)
                ? InputStream.nullInputStream()
                : Files.newInputStream(other)) {
          texts.putIfAbsent(other.normalize(), new JournalText(in, other));
        } catch (NoSuchFileException e) {
          // A shard that has just ended without a solve removed it.
          texts.remove(other);
        }
      }
    }
    // With no response at all, the solver was set up wrongly, and nothing is lost by starting
    // again.
    boolean fresh =
        resume == Reliability.Resume.RESTART
            || texts.values().stream().noneMatch(JournalText::hasResponse);
    for (Map.Entry<Path, JournalText> entry : texts.entrySet()) {
      JournalText text = entry.getValue();
      if (resume == Reliability.Resume.RESTART && !Files.isSameFile(entry.getKey(), path)) {
        Files.delete(entry.getKey());
      }
      if (fresh || !(text.hasResponse() || text.study.equals(study))) {
        text.outcomes.clear();
      } else {
        study.requireSame(text.study, entry.getKey(), resume != Reliability.Resume.SAME_STUDY);
        text.outcomes.forEach(
            (key, outcome) ->
                earlier.merge(key, outcome, (first, second) -> first.hasFailed() ? second : first));
      }
    }
    earlier
        .values()
        .removeIf(outcome -> outcome.hasFailed() && resume == Reliability.Resume.RETRY_FAILED);
    hasSolves = !own.outcomes.isEmpty();
    file.setLength(hasSolves ? file.length() : 0);
    file.seek(file.length());
    // The line feed also ends a torn line.
    write(
        (hasSolves ? "" : JournalText.HEADER)
            + "\n"
            + Lines.join(JournalText.STUDY, study.fields()));
    // A merge must not depend on other folders afterwards.
    for (Map.Entry<String, Outcome> solve :
        new TreeMap<>(others.isEmpty() ? Map.of() : earlier).entrySet()) {
      if (!own.outcomes.containsKey(solve.getKey())) {
        write(Lines.join(solve.getKey(), solve.getValue().fields()));
        hasSolves = true;
      }
    }
  }

  private static List<Path> journalsIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          "'" + folder + "' is not a folder.", "Name the shards' output folders.");
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> NAME.matcher(String.valueOf(file.getFileName())).matches())
          .sorted()
          .toList();
    }
  }

  /** Returns the number of solves that earlier runs left. */
  public int earlierCount() {
    return earlier.size();
  }

  Optional<Outcome> find(Trial trial) {
    return Optional.ofNullable(earlier.get(trial.key));
  }

  synchronized void add(Trial trial, Outcome outcome) throws IOException {
    String line = Lines.join(trial.key, outcome.fields());
    hasSolves = true;
    if (outcome.hasFailed()) {
      held.add(new Held(System.nanoTime(), line));
    } else {
      write(line);
    }
  }

  /** Writes the failures that have waited, and once a second makes all safe against a power cut. */
  void settle() throws IOException {
    release(SECOND);
    if (System.nanoTime() - lastSync > SECOND) {
      file.getFD().sync();
      lastSync = System.nanoTime();
    }
  }

  private synchronized void release(long age) throws IOException {
    while (!held.isEmpty() && System.nanoTime() - held.element().since >= age) {
      write(held.remove().line);
    }
  }

  private void write(String line) throws IOException {
    file.write((line + "\n").getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public synchronized void close() throws IOException {
    try (file) {
      release(Thread.currentThread().isInterrupted() ? SECOND : 0);
      if (hasSolves) {
        file.getFD().sync();
      } else {
        Files.delete(path);
      }
    }
  }
}
