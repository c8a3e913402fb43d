package org.aleator.it;

import static org.aleator.it.Programs.HOME;
import static org.aleator.it.Programs.ROOT;
import static org.aleator.it.Programs.SLOPE;
import static org.aleator.it.Programs.aleator;
import static org.aleator.it.Programs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.aleator.api.FieldProvider;
import org.aleator.api.RandomField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The code in the manual compiles and runs, and so does every example. */
class DocumentationIT extends Hosted {
  private static final String HOST =
      """
      import java.nio.file.Path;
      import java.util.*;
      import org.aleator.api.*;
      import org.aleator.api.spi.*;
      import org.aleator.api.truss.*;
      import org.aleator.launcher.Aleator;

      class Host {
        public static void main(String[] arguments) throws Exception {
          Path home = Path.of(arguments[0]);
          %s
        }
      }
      """;

  private static String code(String page, String language) {
    return String.join("", Manual.blocks(ROOT.resolve(page), language));
  }

  private String runAsHost(String code) throws Exception {
    Path source = Files.writeString(folder.resolve("Host.java"), HOST.formatted(code));
    Files.createSymbolicLink(folder.resolve("examples"), ROOT.resolve("examples"));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return run(
            folder,
            java,
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            HOME.resolve("lib/aleator-launcher.jar"),
            source,
            HOME)
        .succeeded()
        .strip();
  }

  @Test
  void theReadmesHostPrintsTheServicesValue() throws Exception {
    double expected =
        aleator.service(FieldProvider.class).open(SLOPE).realization(7).value("E", 1200);
    assertEquals(expected, Double.parseDouble(runAsHost(code("README.md", "java"))));
  }

  @Test
  void theHostManualRunsFromTopToBottom() throws Exception {
    runAsHost(code("docs/java.md", "java"));
    assertTrue(Files.exists(folder.resolve("out/realization-000009.vtu")));
  }

  @Test
  void thePythonInTheManualRuns() throws Exception {
    Programs.require("cc", "--version");
    String code = code("docs/native.md", "python");
    String printed =
        NativeHosts.run(
                ROOT,
                Map.of("PYTHONPATH", HOME.resolve("lib/python")),
                Programs.pythonWith("numpy"),
                "-B",
                "-c",
                code)
            .succeeded();
    assertTrue(printed.startsWith("damaged "), printed);
  }

  /** Other tests run the trusses, the histories and the reliability studies. */
  static List<Path> examples() throws IOException {
    return Example.all().stream()
        .filter(example -> example.command().equals("sample"))
        .map(Example::study)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleRunsWithNoWarningThatItDoesNotAnnounce(Path study) throws IOException {
    RandomField field = aleator.service(FieldProvider.class).open(study);
    int count = field.summary().get("set-size") instanceof Long size ? (int) Math.max(2, size) : 2;
    List<String> warnings = export("out").count(count).write(field);
    assertEquals(
        Files.readString(study).contains("# It warns") ? 1 : 0,
        warnings.size(),
        warnings.toString());
  }

  /** Its first line says how to make its mesh. */
  @Test
  void theLargeSlopeRunsWithinItsGoal() throws Exception {
    Programs.require("gmsh", "--version");
    Path study = Example.of("sample", "slope/speed.yaml").copiedTo(folder).study();
    run(folder, "sh", "-c", Files.readAllLines(study).get(0).replaceAll(".*: ", "")).succeeded();
    RandomField field = aleator.service(FieldProvider.class).open(study);
    assertEquals(100_797, field.layout().rowCount(), 2000);
    assertTrue(
        (Double) field.summary().get("covariance-error") <= 0.01, field.summary().toString());
    assertEquals(List.of(), export("out").count(2).report(false).write(field));
  }
}
