package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same bundles in Felix and Equinox, on two Javas, with and without the vector module. */
class ContainerIT {
  private static final Path PEERS = Programs.ROOT.resolve("integration-tests/target/containers");

  @TempDir static Path common;

  @TempDir Path folder;

  @BeforeAll
  static void sample() throws Exception {
    Files.writeString(
        common.resolve("study.yaml"),
        """
        version: 1
        grid: {size: [20, 10], cells: [12, 8]}
        method: vecchia
        realizations: 40
        regions:
          all:
            correlation: {model: exponential, theta: [8, 4]}
            properties: {E: {distribution: lognormal, mean: 30e6, cov: 0.3}}
        """);
    Programs.aleator(
            common, "sample", "study.yaml", "--out", "out", "--seed", 9, "--format", "npy,csv")
        .succeeded();
  }

  private static List<Path> jars(Path home) throws IOException {
    return Programs.names(home).stream()
        .filter(name -> name.endsWith(".jar"))
        .map(home::resolve)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "felix, 17, false", "felix, 17, true", "felix, 25, false", "felix, 25, true",
    "equinox, 17, false", "equinox, 17, true", "equinox, 25, false", "equinox, 25, true"
  })
  void aConfiguredStudyGivesTheValuesOfSample(String container, int java, boolean vector)
      throws Exception {
    Files.copy(common.resolve("study.yaml"), folder.resolve("study.yaml"));
    Path framework =
        container.equals("felix")
            ? Programs.HOME.resolve("lib/org.apache.felix.framework.jar")
            : PEERS.resolve("org.eclipse.osgi.jar");
    List<Object> words =
        new ArrayList<>(
            List.of(
                Programs.javaHome(java).resolve("bin/java"),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=" + (vector ? 4 : 1),
                "--add-modules=" + (vector ? "jdk.incubator.vector" : "java.base"),
                "-cp",
                framework + File.pathSeparator + PEERS.resolveSibling("test-classes"),
                ContainerHost.class.getName(),
                NativeHosts.EXAMPLES.resolve("cauchy-bundle")));
    words.addAll(jars(Programs.HOME.resolve("bundles")));
    words.addAll(jars(PEERS.resolve("bundles")));
    String seen = Programs.run(folder, words.toArray()).succeeded();

    assertEquals(-1, Files.mismatch(common.resolve("out/E.npy"), folder.resolve("hosted/E.npy")));
    String value =
        Files.readAllLines(common.resolve("out/realization-000003.csv")).get(17).replace("17,", "");
    for (String line :
        List.of(
            "value " + Double.valueOf(value) + "\n",
            "ground: 96 rows of E",
            "covariance-error: ",
            "vector " + vector,
            "was removed while this field used it",
            "extended: error: ")) {
      assertTrue(seen.contains(line), line + " is not in:\n" + seen);
    }
  }
}
