package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.Findings;

/** Studies whose solver is a shell script, and what their runs leave. */
final class Reliabilities {
  static final Path EXAMPLES = Programs.ROOT.resolve("examples/reliability");

  /** Prints the first element's E, in GPa. */
  static final String FIRST_MODULUS =
      "awk -F, 'NR == 2 { printf \"%.17g\\n\", $2 / 1e9 }' realization.csv\n";

  private Reliabilities() {}

  /** Writes {@code study.yaml} for the hosts' bar, with the entries of its {@code reliability}. */
  static Path bar(Path folder, String entries) throws IOException {
    return Files.writeString(
        folder.resolve("study.yaml"),
        Files.readString(NativeHosts.BAR).replaceAll("(?m)^solver:.*", "")
            + "reliability: {"
            + entries
            + "}\n");
  }

  static Path scripted(Path folder, String script, String entries) throws IOException {
    Files.writeString(folder.resolve("solve.sh"), script);
    return bar(folder, "command: [sh, solve.sh], " + entries);
  }

  static ProcessBuilder command(Path folder, String out, Object... flags) {
    return Programs.aleatorCommand(
        folder,
        Stream.concat(Stream.of("reliability", "study.yaml", "--out", out), Arrays.stream(flags))
            .toArray());
  }

  static Programs.Result run(Path folder, String out, Object... flags)
      throws IOException, InterruptedException {
    return Programs.run(command(folder, out, flags));
  }

  static double figure(Path out, String key) throws IOException {
    Matcher entry =
        Pattern.compile("\"" + key + "\": ([^,\\s]+)")
            .matcher(Files.readString(out.resolve("summary.json")));
    assertTrue(entry.find(), key);
    return Double.parseDouble(entry.group(1));
  }

  static double[] responses(Findings findings) {
    return findings.tables().get("responses").stream()
        .skip(1)
        .mapToDouble(row -> (Double) row.get(2))
        .toArray();
  }

  static long lines(Path file) throws IOException {
    return Files.exists(file) ? Files.readAllLines(file).size() : 0;
  }

  static void await(Callable<Boolean> condition) throws Exception {
    for (int look = 0; !condition.call(); look++) {
      assertTrue(look < 12_000, "It never happened.");
      Thread.sleep(20);
    }
  }

  static void assertSameResult(Path expected, Path actual) throws IOException {
    for (String name : Programs.names(expected)) {
      if (name.endsWith(".csv") || name.endsWith(".json")) {
        assertEquals(
            Files.readString(expected.resolve(name)), Files.readString(actual.resolve(name)));
      }
    }
  }
}
