package org.aleator.reliability.run;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.StudyFiles;
import org.aleator.reliability.solver.Folders;
import org.aleator.reliability.solver.WorkerJob;

/** Packs the distribution, a study and its files for machines that share no disk with this one. */
final class Shipment {
  private final Path folder;
  private final List<Path> files;

  private Shipment(Path folder, List<Path> files) {
    this.folder = folder;
    this.files = files;
  }

  /**
   * Writes a zip of {@code aleator/}, {@code job.json} and {@code files/}, where each file keeps
   * its whole path.
   */
  static Path pack(Model model, List<Path> files, Path home, Workspace workspace)
      throws IOException {
    Map<String, Path> entries = new TreeMap<>();
    for (String part : List.of("bin", "bundles", "lib")) {
      entries.putAll(Folders.named("aleator/" + part + "/", home.resolve(part)));
    }
    files.forEach(file -> entries.put("files" + file, file));
    String job =
        WorkerJob.text(
            model,
            StudyFiles.plain(model.study.settings(), new Shipment(model.folder(), files)::relative),
            "files" + model.folder(),
            files.stream().filter(Files::isExecutable).map(file -> "files" + file).toList());
    entries.put("job.json", Files.writeString(workspace.resolve("job.json"), job));
    Path archive = workspace.resolve("aleator-study.zip");
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(archive))) {
      Folders.zip(entries, out);
    }
    return archive;
  }

  /** A packed file's absolute path would miss the copy. */
  private String relative(String text) {
    return files.stream()
        .filter(file -> text.equals(file.toString()))
        .findFirst()
        .map(file -> "./" + folder.relativize(file))
        .orElse(text);
  }
}
