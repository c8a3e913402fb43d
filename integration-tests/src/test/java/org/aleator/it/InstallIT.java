package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Each way to install samples the slope outside the checkout, read-only and not as root. */
@Execution(ExecutionMode.SAME_THREAD)
class InstallIT {
  private static final String NAME = "aleator-" + System.getProperty("aleator.version");
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  @TempDir static Path folder;
  private static Path clone;
  private static Checkout checkout;
  private static Path unpacked;

  @BeforeAll
  static void cloneBuildAndUnpack() throws Exception {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    checkout = Checkout.in(folder);
    clone = checkout.root();
    checkout.run(clone, Manual.code("sh install")).succeeded();
    Programs.run(folder, "tar", "xzf", clone.resolve("src/dist/target/" + NAME + ".tar.gz"))
        .succeeded();
    unpacked = folder.resolve(NAME);
  }

  /** The command gets the study and the output folder as its last arguments. */
  private static void assertSamples(Path install, String study, Object... words) throws Exception {
    Path work = Files.createTempDirectory(folder, "work");
    Files.setPosixFilePermissions(work, PosixFilePermissions.fromString("rwxrwxrwx"));
    ProcessBuilder command = Programs.command(work, words);
    command.environment().remove("ALEATOR_JAVA_OPTIONS");
    if (System.getProperty("user.name").equals("root")) {
      Programs.require("setpriv", "--version");
      command
          .command()
          .addAll(0, List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    command.command().add(install.resolve(study).toString());
    command.command().add(words[0].equals(JAVA) ? "out" : "--out=out");
    Programs.run(folder, "chmod", "-R", "a+rX,a-w", install).succeeded();
    try {
      Programs.Result result = Programs.run(command);
      result.succeeded();
      assertFalse(result.err().toLowerCase(Locale.ROOT).contains("warning"), result.err());
    } finally {
      Programs.run(folder, "chmod", "-R", "u+w", install).succeeded();
    }
    Path expected = folder.resolve("expected");
    if (!Files.exists(expected)) {
      Hosted.command("sample", Programs.SLOPE, "--out", expected).succeeded();
    }
    assertEquals(-1, Files.mismatch(expected.resolve("E.npy"), work.resolve("out/E.npy")));
  }

  @Test
  void theArchive() throws Exception {
    assertSamples(unpacked, "examples/slope/study.yaml", unpacked.resolve("bin/aleator"), "sample");
    for (String file :
        List.of(
            "LICENSE",
            "bin/aleator.cmd",
            "include/aleator.h",
            "schemas/study.json",
            "docs/study.md")) {
      assertTrue(Files.exists(unpacked.resolve(file)), file);
    }
    assertEquals(
        Files.exists(Programs.HOME.resolve("lib/libaleator.so")),
        Files.exists(unpacked.resolve("lib/libaleator.so")));
  }

  @Test
  void theClone() throws Exception {
    assertSamples(clone, "examples/slope/study.yaml", clone.resolve("aleator"), "sample");
  }

  @Test
  void aMavenProjectOfItsOwn() throws Exception {
    Path project = folder.resolve("host");
    Programs.run(folder, "cp", "-r", unpacked.resolve("examples/hosts/maven"), project).succeeded();
    checkout.run(project, "mvn -B -q package").succeeded();
    assertSamples(
        project,
        "target/" + NAME + "/examples/slope/study.yaml",
        JAVA,
        "-cp",
        project + "/target/classes:" + project + "/target/dependency/*",
        "org.example.Host",
        project.resolve("target/" + NAME));
    String version = System.getProperty("aleator.version");
    for (String kind : List.of("sources", "javadoc")) {
      assertTrue(
          Files.exists(
              checkout
                  .repository()
                  .resolve(
                      "org/aleator/aleator-api/"
                          + version
                          + "/aleator-api-"
                          + version
                          + "-"
                          + kind
                          + ".jar")),
          kind);
    }
  }

  @Test
  void theExampleBundleBuildsFromTheArchive() throws Exception {
    Path work = Files.createDirectory(folder.resolve("extended"));
    Programs.run(work, "cp", "-r", unpacked.resolve("examples"), ".").succeeded();
    Files.createSymbolicLink(work.resolve("aleator"), unpacked.resolve("bin/aleator"));
    checkout.run(work, Manual.code("sh bundle")).succeeded();
    assertTrue(Files.readString(work.resolve("out/summary.json")).contains("\"cauchy\""));
  }

  private static List<Path> jars() throws IOException {
    try (Stream<Path> files = Files.walk(unpacked)) {
      return files.filter(file -> file.toString().endsWith(".jar")).toList();
    }
  }

  @Test
  void anotherBuildElsewhereGivesTheSameJars() throws IOException {
    assertTrue(jars().size() > 20);
    for (Path jar : jars()) {
      assertEquals(
          -1, Files.mismatch(jar, Programs.HOME.resolve(unpacked.relativize(jar))), jar.toString());
    }
  }

  @Test
  void theIndexHasEachBundleByItsRelativeNameAndHash() throws Exception {
    String index = Files.readString(unpacked.resolve("bundles/index.xml")).toLowerCase(Locale.ROOT);
    for (Path jar : jars().stream().filter(jar -> jar.getParent().endsWith("bundles")).toList()) {
      String hash =
          HexFormat.of()
              .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(jar)));
      assertTrue(
          index.contains(hash) && index.contains("\"" + jar.getFileName() + "\""), jar.toString());
    }
  }

  @Test
  void theNoticeNamesEachLibrary() throws IOException {
    List<String> named =
        Pattern.compile("(?m)^  (\\S+\\.jar) ")
            .matcher(Files.readString(unpacked.resolve("NOTICE")))
            .results()
            .map(match -> match.group(1).replace("*", ".*"))
            .toList();
    for (Path jar : jars()) {
      String name = jar.getFileName().toString();
      assertTrue(name.startsWith("aleator-") || named.stream().anyMatch(name::matches), name);
    }
    try (ZipFile numerics =
        new ZipFile(unpacked.resolve("bundles/aleator-numerics.jar").toFile())) {
      for (String terms :
          List.of(
              "LICENSE",
              "licenses/JTransforms.txt",
              "licenses/JLargeArrays.txt",
              "licenses/commons-math3/NOTICE.txt")) {
        assertNotNull(numerics.getEntry("META-INF/" + terms), terms);
      }
    }
  }
}
