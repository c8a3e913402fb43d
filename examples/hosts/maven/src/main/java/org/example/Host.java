package org.example;

import java.io.IOException;
import java.nio.file.Path;
import org.aleator.api.Exporter;
import org.aleator.api.FieldProvider;
import org.aleator.api.RandomField;
import org.aleator.launcher.Aleator;

/** Samples a study. The arguments are Aleator's folder, the study, and the output folder. */
public final class Host {
  private Host() {}

  /** Writes the realizations, and prints any warning. */
  public static void main(String[] arguments) throws IOException {
    try (Aleator aleator = Aleator.start(Path.of(arguments[0]))) {
      RandomField field = aleator.service(FieldProvider.class).open(Path.of(arguments[1]));
      Exporter.Job job = aleator.service(Exporter.class).to(Path.of(arguments[2]));
      job.write(field).forEach(System.err::println);
    }
  }
}
