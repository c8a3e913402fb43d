package org.aleator.reliability.solver;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.aleator.api.Scenario;
import org.aleator.api.Settings;
import org.aleator.reliability.model.Model;

/** Runs a solver's program in the folder of a solve, without a shell. */
final class Program implements AutoCloseable {
  private static final Pattern SCRIPT =
      Pattern.compile("(?is).*\\.(py|sh|bash|r|jl|m|pl|rb|js|java|jar|tcl|awk|lua)");

  /** These may differ between the nodes of a cluster. */
  private static final Pattern SYSTEM = Pattern.compile("(/usr)?/s?bin/.*");

  private static final int TAIL_BYTES = 1 << 20;
  private static final int LONGEST_QUOTED = 200;

  /** The exit codes after SIGHUP, SIGINT, SIGKILL and SIGTERM. */
  private static final Set<Integer> STOPPED = Set.of(129, 130, 137, 143);

  /** The user's own program and scripts among the arguments. */
  final List<Path> scripts = new ArrayList<>();

  /**
   * Programs with an absolute path. They may need their place, so they are compared but never
   * copied.
   */
  final List<Path> elsewhere = new ArrayList<>();

  private final List<String> arguments = new ArrayList<>();
  private final Settings place;
  private final Timeout timeout;
  private final Placeholders placeholders;
  private final String family = Child.newFamily();

  /** Reads a solve's outcome from its folder and the last lines that it printed. */
  interface Reading {
    Outcome from(List<String> printed) throws IOException;
  }

  Program(Model model, List<Settings> words, Settings place, SolveFiles files) {
    this.place = place;
    timeout = Timeout.of(model);
    placeholders = files.placeholders;
    for (Settings word : words) {
      // An argument may be empty.
      String text = word.isMapping() || word.isList() ? word.text() : word.toString();
      Optional<Path> file =
          Optional.of(word)
              .filter(any -> !text.isEmpty() && !files.holds(text) && text.indexOf(0) < 0)
              .map(model.study::resolve)
              .map(path -> path.toAbsolutePath().normalize())
              .filter(Files::isRegularFile);
      boolean isProgram =
          file.filter(
                  path -> arguments.isEmpty() || (text.contains("/") && Files.isExecutable(path)))
              .isPresent();
      boolean own =
          file.isPresent()
              && (SCRIPT.matcher(text).matches() || (isProgram && !text.startsWith("/")));
      if (isProgram && !own && !SYSTEM.matcher(text).matches()) {
        elsewhere.add(file.orElseThrow());
      }
      if (own) {
        scripts.add(file.orElseThrow());
      }
      placeholders.note(text, "the command");
      arguments.add(own ? scripts.get(scripts.size() - 1).toString() : text);
    }
  }

  /**
   * The logs stay outside the folder unless the solve fails, so that the program finds only its
   * inputs.
   */
  Outcome run(Scenario scenario, Path folder, Reading reading)
      throws IOException, InterruptedException {
    Path out = Path.of(folder + ".out");
    Path err = Path.of(folder + ".err");
    Child child =
        start(
            new ProcessBuilder(
                    arguments.stream().map(word -> placeholders.fill(word, scenario)).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile()));
    Outcome outcome = timeout.passed();
    try {
      child.process.getOutputStream().close();
      if (child.process.waitFor(timeout.nanos(), TimeUnit.NANOSECONDS)) {
        int code = child.process.exitValue();
        outcome = code == 0 ? reading.from(tail(out)) : crashed(code, out, err);
      }
    } finally {
      if (outcome.hasFailed()) {
        child.close();
      }
    }
    if (outcome.hasFailed()) {
      Files.createDirectories(folder);
      Files.move(out, folder.resolve("stdout.txt"), StandardCopyOption.REPLACE_EXISTING);
      Files.move(err, folder.resolve("stderr.txt"), StandardCopyOption.REPLACE_EXISTING);
    }
    Files.deleteIfExists(out);
    Files.deleteIfExists(err);
    return outcome;
  }

  private Child start(ProcessBuilder builder) {
    try {
      return new Child(builder, family);
    } catch (IOException e) {
      throw place.error(
          "Cannot start '"
              + arguments.get(0)
              + "': "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage()
              + ".",
          Files.isRegularFile(Path.of(arguments.get(0)))
              ? "Make it executable with chmod +x, or name its interpreter first."
              : "Install it or give its path. Write each argument as its own item, as in [python3,"
                  + " solve.py].");
    }
  }

  private static Outcome crashed(int code, Path out, Path err)
      throws IOException, InterruptedException {
    if (STOPPED.contains(code)) {
      // The signal may be on its way to this process too, and then the solve has not failed.
      Thread.sleep(1000);
    }
    List<String> said = tail(Files.size(err) > 0 ? err : out);
    Optional<String> last =
        said.stream()
            .filter(line -> line.startsWith("*ERROR"))
            .findFirst()
            .or(() -> said.stream().reduce((earlier, later) -> later));
    return Outcome.failed(
        "it ended with code "
            + code
            + last.map(line -> " after printing " + quoted(line)).orElse("")
            + ".");
  }

  static String quoted(String line) {
    return "'"
        + (line.length() > LONGEST_QUOTED ? line.substring(0, LONGEST_QUOTED) + "..." : line)
        + "'";
  }

  /** Returns the last lines that are not blank. */
  private static List<String> tail(Path log) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "r")) {
      byte[] bytes = new byte[(int) Math.min(TAIL_BYTES, file.length())];
      file.seek(file.length() - bytes.length);
      file.readFully(bytes);
      return new String(bytes, StandardCharsets.UTF_8)
          .lines()
          .map(String::strip)
          .filter(line -> !line.isEmpty())
          .toList();
    }
  }

  @Override
  public void close() {
    Child.killFamily(family);
  }
}
