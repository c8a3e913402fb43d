package org.aleator.reliability.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Execution;
import org.aleator.api.RunException;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Figures;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Services;
import org.aleator.report.json.Json;

/** The file that tells a worker process what to prepare. */
public final class WorkerJob {
  /** The launcher's argument before that file. */
  public static final String FLAG = "--internal-worker";

  private WorkerJob() {}

  /** Returns the distribution's folder, if this runs from its command. */
  public static Optional<Path> home() {
    return Optional.ofNullable(System.getProperty("aleator.home")).map(Path::of);
  }

  /**
   * Returns the file's text. Its paths start from its own folder.
   *
   * @param study the settings as maps, lists and text
   * @param executables the files that lose their permission on the way
   */
  public static String text(Model model, Object study, String folder, List<String> executables) {
    return Json.text(
        Figures.map(
            "study", study, "folder", folder, "executables", executables, "probe", model.probe()));
  }

  /** Prepares the model in a file, and checks that it is the one that the other process has. */
  public static Model open(Path file, Services services, Execution execution, Parallel parallel)
      throws IOException {
    Study job = services.reader().read(file);
    for (Settings name : job.settings().get("executables").items()) {
      if (!job.resolve(name).toFile().setExecutable(true)) {
        throw new IOException("cannot make " + name + " executable");
      }
    }
    Path folder = Files.createDirectories(job.resolve(job.settings().get("folder")));
    Model model =
        new Model(Study.of(job.settings().get("study"), folder), services, execution, parallel);
    if (!model.probe().equals(job.settings().get("probe").text())) {
      throw new RunException(
          "A worker draws other values from the study than this process. Check that files with"
              + " absolute paths are the same for both.");
    }
    return model;
  }
}
