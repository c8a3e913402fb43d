package org.aleator.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aleator.api.Exporter;
import org.aleator.api.SiteFitter;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code aleator fit}. */
@Command(
    name = "fit",
    description = "Find the distribution, trend and correlation from site data, and write a study.",
    sortOptions = false,
    footer = "%nExample: aleator fit examples/site/soundings.csv --out out")
final class FitCommand implements Commands.Action {
  @Parameters(
      paramLabel = "DATA",
      arity = "1..*",
      description = "CSV, GEF or AGS4 files, or one YAML or JSON file that describes them.")
  private List<Path> files = new ArrayList<>();

  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--mesh",
      paramLabel = "MESH",
      description = "The mesh for the study (default: a grid around the readings).")
  private @Nullable Path mesh;

  @Option(
      names = "--properties",
      paramLabel = "NAMES",
      split = ",",
      description = "The columns to fit (default: all of a table, and qc and fs of a sounding).")
  private @Nullable List<String> properties;

  @Option(
      names = "--distribution",
      paramLabel = "NAME",
      description = "auto (default), normal, lognormal, gamma, weibull or gumbel.")
  private @Nullable String distribution;

  @Option(
      names = "--trend",
      paramLabel = "NAME",
      description = "auto (default), none, depth or linear.")
  private @Nullable String trend;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "auto (default), exponential, spherical, matern or gaussian.")
  private @Nullable String model;

  private final StudyReader reader;
  private final SiteFitter fitter;
  private final Exporter exporter;

  FitCommand(StudyReader reader, SiteFitter fitter, Exporter exporter) {
    this.reader = reader;
    this.fitter = fitter;
    this.exporter = exporter;
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    Study request =
        files.size() == 1 && files.get(0).toString().matches("(?is).*\\.(ya?ml|json)")
            ? reader.read(files.get(0))
            : Study.of(Map.of("version", 1, "data", Map.of("file", files)));
    request = with(request, "mesh", mesh == null ? null : mesh.toAbsolutePath());
    request = with(with(request, "properties", properties), "distribution", distribution);
    request = with(with(request, "trend", trend), "model", model);
    output.deliver(
        fitter.fit(output.seeded(request), output.execution(terminal)), exporter, terminal);
  }

  private static Study with(Study request, String key, @Nullable Object value) {
    return value == null ? request : request.with(key, value);
  }
}
