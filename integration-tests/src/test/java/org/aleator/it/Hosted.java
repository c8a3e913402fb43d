package org.aleator.it;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.aleator.api.Exporter;
import org.aleator.api.FieldProvider;
import org.aleator.api.Meshes;
import org.aleator.api.RandomField;
import org.aleator.api.StudyReader;
import org.aleator.launcher.Aleator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** A test class with the distribution's services at hand. */
abstract class Hosted {
  static Aleator aleator;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    aleator = Aleator.start(Programs.HOME);
  }

  @AfterAll
  static void stop() throws IOException {
    aleator.close();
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
