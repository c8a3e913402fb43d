package org.aleator.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.aleator.api.Execution;
import org.aleator.api.Exporter;
import org.aleator.api.FieldProvider;
import org.aleator.api.Layout;
import org.aleator.api.RandomField;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.aleator.numerics.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code aleator sample}. */
@Command(
    name = "sample",
    description = "Write random material properties for each element.",
    sortOptions = false,
    footer = "%nExample: aleator sample examples/slope/study.yaml --out out --format npy,vtu")
final class SampleCommand implements Commands.Action {
  @Parameters(paramLabel = "STUDY", description = "The study, in YAML or JSON.")
  private Path studyFile = Path.of("");

  @Mixin private OutputOptions output = new OutputOptions();

  @Mixin private RunOptions run = new RunOptions();

  @Option(
      names = "--format",
      paramLabel = "LIST",
      description =
          "Any of npy, csv, vtu, msh, calculix, abaqus, calculix-materials, abaqus-materials,"
              + " modes, spectrum and responses, separated by commas (default: npy).")
  private String formats = "npy";

  private final StudyReader reader;
  private final FieldProvider provider;
  private final Exporter exporter;

  SampleCommand(StudyReader reader, FieldProvider provider, Exporter exporter) {
    this.reader = reader;
    this.provider = provider;
    this.exporter = exporter;
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    Execution execution = output.execution(terminal);
    Exporter.Job job = run.job(exporter, output, formats, execution);
    Integer realizations = run.realizations;
    Study study = reader.read(studyFile);
    // A design is sized by the study, so that runs with --first are parts of one.
    if (realizations != null
        && study.settings().isMapping()
        && study.settings().find("realizations").isEmpty()) {
      study = study.with("realizations", realizations);
    }
    RandomField field = provider.open(output.seeded(study), execution);
    // The field's warnings come before the long part, so that the user can stop early.
    field.warnings().forEach(terminal::warn);
    job.write(field).stream().skip(field.warnings().size()).forEach(terminal::warn);
    Layout layout = field.layout();
    double error = field.summary().get("covariance-error") instanceof Double value ? value : 0;
    terminal.remark(
        "Wrote "
            + run.counted(field.realizationCount())
            + " of "
            + String.join(", ", field.properties())
            + " on "
            + Figures.count(layout.rowCount(), layout.atNodes() ? "node" : "element")
            + " to "
            + output.folder
            + " (method "
            + field.summary().get("method")
            + ", covariance error "
            + Figures.text(error, 2)
            + ").");
  }
}
