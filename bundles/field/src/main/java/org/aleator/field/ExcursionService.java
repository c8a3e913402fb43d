package org.aleator.field;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.aleator.api.Excursions;
import org.aleator.api.Execution;
import org.aleator.api.Findings;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.Settings;
import org.aleator.api.spi.ResultWriter;
import org.aleator.field.excursion.ExcursionAnalysis;
import org.aleator.mesh.text.PlainFindings;
import org.aleator.mesh.write.TableWriter;
import org.aleator.numerics.Figures;
import org.osgi.service.component.annotations.Component;

/** Measures excursions for a host, and writes those that a study asks for. */
@Component(service = {Excursions.class, ResultWriter.class})
public final class ExcursionService implements Excursions, ResultWriter {
  /** Creates the service. */
  public ExcursionService() {}

  private static ExcursionAnalysis start(RandomField field, Settings thresholds) {
    return new ExcursionAnalysis(
        thresholds,
        field.layout(),
        PreparedField.groupsOf(field).stream()
            .flatMap(group -> group.outputs.stream())
            .map(output -> output.law())
            .toList());
  }

  @Override
  public Findings analyse(
      RandomField field, Settings thresholds, long first, int count, Execution execution) {
    ExcursionAnalysis analysis = start(field, thresholds);
    field.sample(first, count, execution, analysis::add);
    return new PlainFindings(
        "Excursions in " + Figures.count(count, "realization") + ".",
        field.warnings(),
        Figures.map("first", first, "realizations", count, name(), analysis.summary()),
        Map.of(name(), analysis.table()),
        field.inputs());
  }

  @Override
  public String name() {
    return ExcursionAnalysis.NAME;
  }

  @Override
  public boolean isAskedFor(RandomField field) {
    return field.study().settings().find(name()).isPresent();
  }

  @Override
  public Output open(RandomField field, Path folder, int count) {
    ExcursionAnalysis analysis = start(field, field.study().settings().get(name()));
    return new Output() {
      @Override
      public void write(Realization realization) {
        analysis.add(realization);
      }

      @Override
      public Map<String, Object> summary() {
        return Map.of(name(), analysis.summary());
      }

      @Override
      public void close() throws IOException {
        TableWriter.writeRows(analysis.table(), folder.resolve(name() + ".csv"));
      }
    };
  }
}
