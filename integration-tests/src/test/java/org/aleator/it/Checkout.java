package org.aleator.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A clone of the working tree, with a Maven repository of its own. */
record Checkout(Path root, Path repository) {
  static Checkout in(Path folder) throws Exception {
    Programs.require("git", "--version");
    Programs.require("mvn", "--version");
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
    Path root = folder.resolve("clone");
    Programs.run(folder, "git", "clone", "-q", origin.toUri(), root).succeeded();
    return new Checkout(root, repositoryWithoutAleator(folder.resolve("repository")));
  }

  /** Shares the downloads of the user's repository, and installs nothing of Aleator into it. */
  private static Path repositoryWithoutAleator(Path own) throws IOException {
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

  /** Runs commands in a folder, with Maven using this repository. */
  Programs.Result run(Path folder, String commands) throws Exception {
    ProcessBuilder command = Programs.command(folder, "sh", "-ex", "-c", commands);
    Map<String, String> environment = command.environment();
    environment
        .keySet()
        .removeAll(List.of("MAVEN_PROJECTBASEDIR", "MAVEN_CMD_LINE_ARGS", "ALEATOR_JAVA_OPTIONS"));
    environment.put(
        "MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dmaven.repo.local=" + repository);
    return Programs.run(command);
  }
}
