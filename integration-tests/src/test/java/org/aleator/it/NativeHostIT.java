package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** C, Fortran and Python hosts get what {@code sample} writes. */
@Execution(ExecutionMode.SAME_THREAD)
class NativeHostIT {
  private static final Path MODULE = Programs.HOME.resolve("include/aleator.f90");
  private static final Path TRUSS = Programs.TRUSSES.resolve("plane/truss.yaml");

  @TempDir static Path folder;

  @BeforeAll
  static void sample() throws Exception {
    Programs.require("cc", "--version");
    for (Map.Entry<String, Path> study :
        Map.of("slope", Programs.SLOPE, "bar", NativeHosts.BAR).entrySet()) {
      Hosted.command(
              "sample",
              study.getValue(),
              "--out",
              folder.resolve(study.getKey()),
              "--first",
              3,
              "--realizations",
              1,
              "--format",
              "npy,csv",
              "--no-report")
          .succeeded();
    }
  }

  /** Reads lines that start with an id and a value. */
  private static Map<Long, Double> values(String table) {
    return table
        .lines()
        .filter(line -> !line.startsWith("id"))
        .map(line -> line.split(",", -1))
        .collect(
            Collectors.toMap(cells -> Long.valueOf(cells[0]), cells -> Double.valueOf(cells[1])));
  }

  private static Map<Long, Double> sampled(String name) throws IOException {
    return values(Files.readString(folder.resolve(name).resolve("realization-000003.csv")));
  }

  private static void assertElongation(Path program) throws Exception {
    double expected =
        sampled("bar").values().stream().mapToDouble(modulus -> 1e6 * 0.1 / modulus).sum();
    String printed =
        NativeHosts.run(
                folder,
                Map.of(
                    "ALEATOR_STUDY",
                    NativeHosts.BAR,
                    "ALEATOR_REALIZATION",
                    3,
                    "OMP_NUM_THREADS",
                    4),
                program)
            .succeeded();
    assertEquals(expected, Double.parseDouble(printed), 1e-13 * expected);
  }

  private static Path host() throws Exception {
    return NativeHosts.compile(
        folder, NativeHosts.C, "host", NativeHosts.EXAMPLES.resolve("c/host.c"));
  }

  @Test
  void aHostInCNeedsNoSetUp() throws Exception {
    Programs.Result result = Programs.run(folder, "env", "-i", host(), Programs.SLOPE, "E", 3);
    assertEquals(sampled("slope"), values(result.succeeded()));
    assertEquals("", result.err());
  }

  @Test
  void theNewestJavaServesItSilently() throws Exception {
    Programs.Result result =
        NativeHosts.run(
            folder, Map.of("JAVA_HOME", Programs.javaHome(25)), host(), NativeHosts.BAR, "E", 3);
    assertEquals(sampled("bar"), values(result.succeeded()));
    assertEquals("", result.err());
  }

  @Test
  void everyFortranBindingWorks() throws Exception {
    Path program =
        NativeHosts.compile(
            folder,
            NativeHosts.FORTRAN,
            "bindings",
            MODULE,
            Programs.RESOURCES.resolve("bindings.f90"));
    assertEquals(
        sampled("bar"), values(Programs.run(folder, program, NativeHosts.BAR, TRUSS).succeeded()));
  }

  @Test
  void theUserMaterialRunsUnderTrapsAndOpenMp() throws Exception {
    assertElongation(
        NativeHosts.compile(
            folder,
            NativeHosts.FORTRAN,
            "umat",
            MODULE,
            NativeHosts.EXAMPLES.resolve("fortran/umat.f90"),
            NativeHosts.EXAMPLES.resolve("fortran/bar.f90")));
  }

  @Test
  void cmakeBuildsTheExamples() throws Exception {
    Programs.require("cmake", "--version");
    Programs.require("gfortran", "--version");
    Programs.run(
            folder,
            "cmake",
            "-S",
            NativeHosts.EXAMPLES,
            "-B",
            "build",
            "-DCMAKE_PREFIX_PATH=" + Programs.HOME)
        .succeeded();
    Programs.run(folder, "cmake", "--build", "build").succeeded();
    assertElongation(folder.resolve("build/bar"));
  }

  @Test
  void thePythonModulePassesItsTests() throws Exception {
    String python = Programs.pythonWith("getfem");
    Hosted.command("identify", TRUSS, "--out", folder.resolve("bars"), "--no-report").succeeded();
    Programs.Result result =
        NativeHosts.run(
            folder,
            Map.of(
                "EXAMPLES",
                Programs.ROOT.resolve("examples"),
                "PYTHONPATH",
                Programs.HOME.resolve("lib/python") + ":" + NativeHosts.EXAMPLES.resolve("python")),
            python,
            "-B",
            Programs.RESOURCES.resolve("python_host.py"));
    assertEquals(0, result.code(), result.err());
  }

  @Test
  void theLibraryJoinsARunningJava() throws Exception {
    Files.writeString(
        folder.resolve("Joined.java"),
        """
        import com.sun.jna.*;
        import com.sun.jna.ptr.*;

        class Joined {
          interface Aleator extends Library {
            int aleator_open(String path, PointerByReference field);
            int aleator_realize(Pointer field, long index);
            int aleator_value(Pointer field, int property, long id, double[] value);
          }

          public static void main(String[] arguments) {
            Aleator library = Native.load(arguments[0], Aleator.class);
            var field = new PointerByReference();
            double[] value = {0};
            library.aleator_open(arguments[1], field);
            library.aleator_realize(field.getValue(), 3);
            library.aleator_value(field.getValue(), 0, 50, value);
            System.out.println(value[0]);
          }
        }
        """);
    String printed =
        NativeHosts.run(
                folder,
                Map.of("JAVA_HOME", folder),
                Path.of(System.getProperty("java.home"), "bin/java"),
                "-cp",
                Programs.HOME.resolve("bundles/jna.jar"),
                "Joined.java",
                Programs.HOME.resolve("lib/libaleator.so"),
                NativeHosts.BAR)
            .succeeded();
    assertEquals(sampled("bar").get(50L), Double.parseDouble(printed));
  }
}
