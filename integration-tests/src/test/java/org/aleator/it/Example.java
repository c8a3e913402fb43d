package org.aleator.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.FieldProvider;
import org.aleator.api.History;
import org.aleator.api.HistoryProvider;
import org.aleator.api.LoadHistories;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.ReliabilityProvider;
import org.aleator.api.SiteFitter;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.aleator.api.truss.TestPlanner;
import org.aleator.api.truss.TrussIdentifier;
import org.aleator.launcher.Aleator;

/** An example's study with the command that runs it. */
record Example(String command, Path study) {
  static Example of(String command, String study) {
    return new Example(command, Programs.ROOT.resolve("examples").resolve(study));
  }

  /**
   * Leaves out the study that needs Gmsh and the one that needs a bundle, which have tests of their
   * own.
   */
  static List<Example> all() throws IOException {
    try (Stream<Path> files = Files.walk(Programs.ROOT.resolve("examples"))) {
      return files
          .filter(
              file ->
                  file.toString().endsWith(".yaml")
                      && !file.endsWith("speed.yaml")
                      && !file.toString().contains("cauchy-bundle"))
          .sorted()
          .map(
              file ->
                  new Example(
                      switch (Programs.ROOT.relativize(file).getName(1).toString()) {
                        case "truss" -> file.getParent().endsWith("plan") ? "plan" : "identify";
                        case "history" -> "history";
                        case "reliability" -> "reliability";
                        default -> "sample";
                      },
                      file))
          .toList();
    }
  }

  /** Copies its folder's files, and returns the copy. */
  Example copiedTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (String name : Programs.names(study.getParent())) {
      if (Files.isRegularFile(study.resolveSibling(name))) {
        Files.copy(study.resolveSibling(name), folder.resolve(name));
      }
    }
    return new Example(command, folder.resolve(study.getFileName()));
  }

  /** Gives a study to the service of this command, and returns a sample of what that computes. */
  Object open(Aleator aleator, Study given) {
    return switch (command) {
      case "identify" -> aleator.service(TrussIdentifier.class).identify(given).tables();
      case "plan" -> aleator.service(TestPlanner.class).plan(given).tables();
      case "fit" -> aleator.service(SiteFitter.class).fit(given).tables();
      case "reliability" -> aleator.service(ReliabilityProvider.class).open(given).normalCount();
      case "history" -> {
        LoadHistories histories = aleator.service(HistoryProvider.class).open(given);
        History first = histories.realization(0);
        yield histories.channels().stream()
            .map(name -> Arrays.toString(first.values(name)))
            .toList();
      }
      default -> {
        RandomField field = aleator.service(FieldProvider.class).open(given);
        Realization first = field.realization(0);
        yield field.properties().stream().map(name -> Arrays.toString(first.values(name))).toList();
      }
    };
  }

  Object open(Aleator aleator) {
    return open(aleator, aleator.service(StudyReader.class).read(study));
  }

  @Override
  public String toString() {
    return command + " " + study.getParent().getFileName() + "/" + study.getFileName();
  }
}
