package org.aleator.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.aleator.api.Exporter;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.aleator.api.truss.TrussIdentifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code aleator identify}. */
@Command(
    name = "identify",
    description = "Find each bar's stiffness and damage from static strains.",
    sortOptions = false,
    footer = "%nExample: aleator identify examples/truss/plane/truss.yaml --out out")
final class IdentifyCommand implements Commands.Action {
  @Parameters(paramLabel = "TRUSS", description = "The truss and its test, in YAML or JSON.")
  private Path testFile = Path.of("");

  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--estimator",
      paramLabel = "NAME",
      description = "likelihood (default), least-squares, iterative or genetic.")
  private @Nullable String estimator;

  @Option(
      names = "--errors",
      paramLabel = "NAME",
      description = "The error analysis: monte-carlo, or the estimator's own (default).")
  private @Nullable String errors;

  private final StudyReader reader;
  private final TrussIdentifier identifier;
  private final Exporter exporter;

  IdentifyCommand(StudyReader reader, TrussIdentifier identifier, Exporter exporter) {
    this.reader = reader;
    this.identifier = identifier;
    this.exporter = exporter;
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    Study test =
        renamed(
            renamed(output.seeded(reader.read(testFile)), "estimator", estimator),
            "errors",
            errors);
    output.deliver(identifier.identify(test, output.execution(terminal)), exporter, terminal);
  }

  /** The file's options stay if they are those of the method that the flag names. */
  private static Study renamed(Study test, String key, @Nullable String name) {
    Optional<String> stated =
        test.settings()
            .find(key)
            .filter(Settings::isMapping)
            .flatMap(options -> options.find("name"))
            .map(Settings::text);
    return name == null || stated.equals(Optional.of(name)) ? test : test.with(key, name);
  }
}
