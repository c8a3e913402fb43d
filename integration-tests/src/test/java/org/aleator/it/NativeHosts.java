package org.aleator.it;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

/** Builds native programs against the distribution. */
final class NativeHosts {
  static final Path EXAMPLES = Programs.ROOT.resolve("examples/hosts");
  static final Path BAR = EXAMPLES.resolve("bar.yaml");
  static final String C = "cc -std=c11 -Wall -Wextra -Werror";

  /** A user material gets many arguments that it does not need. */
  static final String FORTRAN =
      "gfortran -Wall -Wextra -Werror -Wno-unused-dummy-argument -fopenmp"
          + " -ffpe-trap=invalid,zero,overflow";

  private NativeHosts() {}

  /** Compiles with the flags from pkg-config, and returns the product. */
  static Path compile(Path folder, String compiler, String name, Path... sources)
      throws IOException, InterruptedException {
    Programs.require(compiler.substring(0, compiler.indexOf(' ')), "--version");
    Programs.require("pkg-config", "--version");
    String flags =
        Programs.run(
                folder,
                "pkg-config",
                "--cflags",
                "--libs",
                Programs.HOME.resolve("lib/pkgconfig/aleator.pc"))
            .succeeded();
    Programs.run(
            folder,
            Stream.of(compiler.split(" "), sources, (flags.strip() + " -lm -o " + name).split(" +"))
                .flatMap(Arrays::stream)
                .toArray())
        .succeeded();
    return folder.resolve(name);
  }

  static Programs.Result run(Path folder, Map<String, ?> environment, Object... words)
      throws IOException, InterruptedException {
    ProcessBuilder command = Programs.command(folder, words);
    command.environment().remove("JAVA_HOME");
    environment.forEach((name, value) -> command.environment().put(name, value.toString()));
    return Programs.run(command);
  }
}
