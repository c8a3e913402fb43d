package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The C library never takes its host down. The checks are in {@code checks.c}. */
@Execution(ExecutionMode.SAME_THREAD)
class NativeSafetyIT {
  private static Path checks;

  @TempDir static Path folder;

  @BeforeAll
  static void compile() throws Exception {
    checks =
        NativeHosts.compile(
            folder, NativeHosts.C + " -fopenmp", "checks", Programs.RESOURCES.resolve("checks.c"));
  }

  private static String survived(String name, Map<String, ?> environment) throws Exception {
    String printed =
        NativeHosts.run(folder, environment, checks, name, NativeHosts.BAR).succeeded();
    assertTrue(printed.endsWith("alive\n"), printed);
    return printed;
  }

  @ParameterizedTest
  @ValueSource(strings = {"mistakes", "threads", "state", "forked", "exhausted", "cycles"})
  void theHostLivesOnAndLeavesNoFile(String name, @TempDir Path temporary) throws Exception {
    survived(
        name,
        Map.of(
            "LC_ALL", "C.UTF-8", "ALEATOR_JAVA_OPTIONS", "-Xmx128m -Djava.io.tmpdir=" + temporary));
    assertEquals(List.of(), Programs.names(temporary));
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_HOME, /nowhere, holds no Java 17",
    "ALEATOR_HOME, /nowhere, distribution was not found",
    "ALEATOR_JAVA_OPTIONS, -XX:+Nonsense, Nonsense",
    "ALEATOR_JAVA_OPTIONS, -Xmx1k, Java cannot start",
    "ALEATOR_JAVA_OPTIONS, --add-modules=missing, Java cannot start",
    "ALEATOR_JAVA_OPTIONS, -Djava.io.tmpdir=/nowhere, a temporary folder"
  })
  void whatIsMissingIsSaid(String variable, String value, String words) throws Exception {
    String message = survived("no-runtime", Map.of(variable, value));
    assertTrue(message.contains(words), message);
  }

  @Test
  void theBuildGoesOnWithoutACompiler() throws Exception {
    Programs.Result result =
        NativeHosts.run(
            folder,
            Map.of("CC", "no-such-compiler"),
            "sh",
            Programs.ROOT.resolve("src/native/build.sh"),
            folder.resolve("home"),
            System.getProperty("java.home"),
            "1",
            "");
    result.succeeded();
    assertTrue(result.err().contains("no working C compiler"), result.err());
    assertFalse(Files.exists(folder.resolve("home/lib/libaleator.so")));
  }
}
