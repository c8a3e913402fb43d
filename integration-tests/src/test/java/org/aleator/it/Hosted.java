package org.aleator.it;

import java.io.IOException;
import java.io.UncheckedIOException;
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

  /** Runs a command in this process, whose working folder is not the test's. */
  static Programs.Result command(Object... arguments) {
    return Captured.of(
        () ->
            InProcess.run(
                aleator, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new)));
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
