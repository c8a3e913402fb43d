package org.aleator.kernels;

import java.io.IOException;
import java.nio.file.Path;
import org.aleator.api.Exporter;
import org.aleator.api.FieldProvider;
import org.aleator.launcher.Aleator;

/** Does all that {@code sample} does several times, as a host that stays running would. */
public final class WarmHost {
  private WarmHost() {}

  /** Takes Aleator's folder, a study, an output folder and a count. Prints each run's seconds. */
  public static void main(String[] arguments) throws IOException {
    try (Aleator aleator = Aleator.start(Path.of(arguments[0]))) {
      for (int run = 0; run < Integer.parseInt(arguments[3]); run++) {
        long start = System.nanoTime();
        aleator
            .service(Exporter.class)
            .to(Path.of(arguments[2], "run-" + run))
            .write(aleator.service(FieldProvider.class).open(Path.of(arguments[1])));
        System.out.println((System.nanoTime() - start) / 1e9);
      }
    }
  }
}
