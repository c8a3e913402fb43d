package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Where the distribution is, and how tests run it and its peers. */
final class Programs {
  static final Path ROOT = Path.of(System.getProperty("aleator.root"));
  static final Path HOME = ROOT.resolve("src/dist/target/aleator");
  static final Path SLOPE = ROOT.resolve("examples/slope/study.yaml");
  static final Path TRUSSES = ROOT.resolve("examples/truss");
  static final Path RESOURCES = ROOT.resolve("integration-tests/src/test/resources/org/aleator/it");

  private Programs() {}

  /** What a process left. */
  record Result(int code, String out, String err) {
    String succeeded() {
      assertEquals(0, code, out + err);
      return out;
    }
  }

  static ProcessBuilder command(Path folder, Object... words) {
    return new ProcessBuilder(Arrays.stream(words).map(Object::toString).toArray(String[]::new))
        .directory(folder.toFile());
  }

  static Result run(Path folder, Object... words) throws IOException, InterruptedException {
    return run(command(folder, words));
  }

  static Result run(ProcessBuilder command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("out", ".txt");
    Path err = Files.createTempFile("err", ".txt");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), "It hangs: " + command.command());
      return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  static ProcessBuilder aleatorCommand(Path folder, Object... arguments) {
    return command(
        folder,
        Stream.concat(Stream.of("sh", HOME.resolve("bin/aleator")), Arrays.stream(arguments))
            .toArray());
  }

  static Result aleator(Path folder, Object... arguments) throws IOException, InterruptedException {
    return run(aleatorCommand(folder, arguments));
  }

  /** Skips the test if a command fails; in CI, fails it. */
  static void require(Object... probe) throws InterruptedException {
    boolean present = works(probe);
    String reason = "This test needs: " + Arrays.toString(probe);
    assertTrue(present || System.getenv("CI") == null, reason);
    assumeTrue(present, reason);
  }

  /** Returns a Python that has a module. Debian's packages serve only the system's own. */
  static String pythonWith(String module) throws InterruptedException {
    String python =
        works("/usr/bin/python3", "-c", "import " + module) ? "/usr/bin/python3" : "python3";
    require(python, "-c", "import " + module);
    return python;
  }

  /** Returns a Java of a version: the running one, JAVA_<version>_HOME, or one in /usr/lib/jvm. */
  static Path javaHome(int version) throws IOException, InterruptedException {
    if (Runtime.version().feature() == version) {
      return Path.of(System.getProperty("java.home"));
    }
    Path installed = Path.of("/usr/lib/jvm");
    String named = System.getenv("JAVA_" + version + "_HOME");
    Path home =
        named != null
            ? Path.of(named)
            : installed.resolve(
                (Files.isDirectory(installed) ? names(installed) : List.<String>of())
                    .stream()
                        .filter(name -> name.contains("-" + version + "-"))
                        .findFirst()
                        .orElse("java-" + version));
    require(home.resolve("bin/java"), "-version");
    return home;
  }

  private static boolean works(Object... probe) throws InterruptedException {
    try {
      return run(ROOT, probe).code == 0;
    } catch (IOException e) {
      return false;
    }
  }

  static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
