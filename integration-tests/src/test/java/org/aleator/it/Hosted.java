package org.aleator.it;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.aleator.api.Exporter;
import org.aleator.api.FieldProvider;
import org.aleator.api.Meshes;
import org.aleator.api.RandomField;
import org.aleator.api.StudyReader;
import org.aleator.launcher.Aleator;
import org.aleator.launcher.InProcess;
import org.junit.jupiter.api.io.TempDir;

/** A test class with the distribution's services at hand. */
abstract class Hosted {
  /** One for all classes, so that Java compiles the bundles' code once. */
  static Aleator aleator = started();

  @TempDir Path folder;

  private static Aleator started() {
    try {
      return Aleator.start(Programs.HOME);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Hosted::stop));
  }

  private static void stop() {
    try {
      aleator.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Forgets what a test has registered. */
  static void restart() {
    stop();
    aleator = started();
  }

  /** Runs a command in this process, whose working folder is not the test's. */
  static Programs.Result command(Object... arguments) {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    ByteArrayOutputStream told = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    System.setErr(new PrintStream(told, true, StandardCharsets.UTF_8));
    try {
      int code =
          InProcess.run(
              aleator, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
      return new Programs.Result(
          code, printed.toString(StandardCharsets.UTF_8), told.toString(StandardCharsets.UTF_8));
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
  }

  static RandomField open(String... lines) {
    return aleator
        .service(FieldProvider.class)
        .open(aleator.service(StudyReader.class).parse("version: 1\n" + String.join("\n", lines)));
  }

  static Map<String, Object> inspect(Path file) {
    Meshes meshes = aleator.service(Meshes.class);
    return meshes.inspect(meshes.read(file));
  }

  Exporter.Job export(String name) {
    return aleator.service(Exporter.class).to(folder.resolve(name));
  }
}
