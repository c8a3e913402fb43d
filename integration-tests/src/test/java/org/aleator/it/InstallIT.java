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

/** Each way to install samples the slope outside the checkout, read-only and not as root. */
class InstallIT {
  private static final String NAME = "aleator-" + System.getProperty("aleator.version");
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  @TempDir static Path folder;
  private static Path clone;
  private static Path repository;
  private static Path unpacked;

  @BeforeAll
  static void cloneBuildAndUnpack() throws Exception {
    Programs.require("git", "--version");
    Programs.require("mvn", "--version");
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    Path origin = folder.resolve("origin.git");
    Programs.run(folder, "git", "init", "-q", "--bare", origin).succeeded();
    Programs.run(Programs.ROOT, "git", "--git-dir", origin, "--work-tree", ".", "add", "-A")
        .succeeded();
    Programs.run(
            Programs.ROOT,
            "git",
            "--git-dir",
            origin,
            "--work-tree",
            ".",
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@example.invalid",
            "-c",
            "commit.gpgsign=false",
            "commit",
            "-qm",
            "The working tree")
        .succeeded();
    clone = folder.resolve("clone");
    Programs.run(folder, "git", "clone", "-q", origin.toUri(), clone).succeeded();
    repository = repositoryWithoutAleator();
    maven(
        clone,
        "-Dquick",
        "-Prelease",
        "-Dmaven.test.skip",
        "-T2",
        "-pl",
        "src/bom,src/dist",
        "-am",
        "install");
    Programs.run(folder, "tar", "xzf", clone.resolve("src/dist/target/" + NAME + ".tar.gz"))
        .succeeded();
    unpacked = folder.resolve(NAME);
  }

  /** Shares the downloads of the user's repository, and installs nothing of Aleator into it. */
  private static Path repositoryWithoutAleator() throws IOException {
    Path own = folder.resolve("repository");
    for (String part : List.of("", "org")) {
      Path shared = Path.of(System.getProperty("aleator.repository"), part);
      Files.createDirectory(own.resolve(part));
      for (String name : Programs.names(shared)) {
        if (!List.of("org", "aleator").contains(name)) {
          Files.createSymbolicLink(own.resolve(part).resolve(name), shared.resolve(name));
        }
      }
    }
    return own;
  }

  private static void maven(Path project, String... goals) throws Exception {
    ProcessBuilder command =
        Programs.command(project, "mvn", "-B", "-q", "-Dmaven.repo.local=" + repository);
    command.command().addAll(List.of(goals));
    command
        .environment()
        .keySet()
        .removeAll(List.of("MAVEN_PROJECTBASEDIR", "MAVEN_CMD_LINE_ARGS"));
    Programs.run(command).succeeded();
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
    maven(project, "package");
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
              repository.resolve(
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
