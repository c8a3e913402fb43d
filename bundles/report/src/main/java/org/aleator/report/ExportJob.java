package org.aleator.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aleator.api.Execution;
import org.aleator.api.Exporter;
import org.aleator.api.InputException;
import org.aleator.api.LoadHistories;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.Settings;
import org.aleator.api.spi.ResultWriter;
import org.aleator.mesh.plot.Sketchable;
import org.aleator.mesh.text.Requests;
import org.aleator.mesh.write.TableWriter;
import org.aleator.numerics.Figures;

/** One run's export. A count of 0 stands for the study's. */
record ExportJob(
    Path folder,
    List<ResultWriter> available,
    List<ResultWriter> writers,
    long firstIndex,
    int realizations,
    boolean withReport,
    Execution running)
    implements Exporter.Job {

  @Override
  public Exporter.Job first(long index) {
    Requests.index(index);
    return new ExportJob(folder, available, writers, index, realizations, withReport, running);
  }

  @Override
  public Exporter.Job count(int count) {
    Requests.count(count);
    return new ExportJob(folder, available, writers, firstIndex, count, withReport, running);
  }

  @Override
  public Exporter.Job formats(List<String> names) {
    if (names.isEmpty()) {
      throw new InputException("No format is named.", "Name one or more, such as npy.");
    }
    List<String> valid = available.stream().map(ResultWriter::name).toList();
    List<ResultWriter> chosen =
        names.stream()
            .map(name -> Settings.of(Map.of("format", name)).get("format").choice(valid))
            .distinct()
            .map(name -> available.get(valid.indexOf(name)))
            .toList();
    return new ExportJob(folder, available, chosen, firstIndex, realizations, withReport, running);
  }

  @Override
  public Exporter.Job report(boolean wanted) {
    return new ExportJob(folder, available, writers, firstIndex, realizations, wanted, running);
  }

  @Override
  public Exporter.Job execution(Execution execution) {
    return new ExportJob(
        folder, available, writers, firstIndex, realizations, withReport, execution);
  }

  @Override
  public List<String> write(RandomField field) throws IOException {
    List<ResultWriter> all =
        Stream.concat(
                writers.stream(), available.stream().filter(writer -> writer.isAskedFor(field)))
            .distinct()
            .toList();
    return new ExportJob(folder, available, all, firstIndex, realizations, withReport, running)
        .writeAll(field);
  }

  @Override
  public List<String> write(LoadHistories histories) throws IOException {
    return HistoryExport.write(this, histories);
  }

  /** Returns a warning if the run breaks the balance that its sampling gives. */
  private Stream<String> imbalance(RandomField field, int count) {
    boolean sobol = "sobol".equals(field.summary().get("sampling"));
    long size =
        sobol
            ? Integer.highestOneBit(count)
            : field.summary().get("set-size") instanceof Long set ? set : 1;
    return count % size == 0 && firstIndex % size == 0
        ? Stream.empty()
        : Stream.of(
            "The "
                + field.summary().get("sampling")
                + " sampling is balanced in whole sets of "
                + (sobol ? "a power of two" : size)
                + ", from a multiple of that; this run has "
                + count
                + " from index "
                + firstIndex
                + ".");
  }

  private List<String> writeAll(RandomField field) throws IOException {
    int count = realizations > 0 ? realizations : field.realizationCount();
    try (Staging staging = new Staging(folder, field.inputs())) {
      staging.requireReplaceable(Staging.ROWS);
      TableWriter.writeLayout(field.layout(), staging.folder().resolve(Staging.ROWS));
      List<ResultWriter.Output> outputs = new ArrayList<>();
      Optional<Sketchable> own =
          Optional.of(field).filter(Sketchable.class::isInstance).map(Sketchable.class::cast);
      Optional<Sketchable.Sketch> sketch = own.filter(any -> withReport).map(Sketchable::sketch);
      boolean arrays = writers.stream().anyMatch(writer -> writer.name().equals("npy"));
      DiskBudget disk =
          new DiskBudget(
              staging.folder(),
              count,
              arrays
                  ? (double) Double.BYTES * field.layout().rowCount() * field.properties().size()
                  : 0);
      writeRealizations(
          field,
          staging.folder(),
          count,
          outputs,
          realization -> {
            sketch.ifPresent(drawn -> drawn.accept(realization));
            writeToAll(outputs, realization);
            disk.afterRealization();
          });
      Map<String, Object> facts =
          new LinkedHashMap<>(
              Figures.map(
                  "first",
                  firstIndex,
                  "realizations",
                  count,
                  "formats",
                  writers.stream().map(ResultWriter::name).toList()));
      outputs.forEach(output -> facts.putAll(output.summary()));
      facts.putAll(field.summary());
      Stream<String> added =
          Stream.concat(
                  Stream.concat(
                      imbalance(field, count),
                      own.stream().flatMap(each -> each.cautions().stream())),
                  outputs.stream().flatMap(output -> output.warnings().stream()))
              .distinct();
      return staging.finish(
          facts,
          Stream.concat(field.warnings().stream(), added).toList(),
          withReport,
          summary ->
              SamplePage.of(
                  field,
                  count,
                  sketch.map(Sketchable.Sketch::sections).orElse(List.of()),
                  summary));
    } catch (UncheckedIOException e) {
      throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
  }

  /** Opens the writers one inside the other, so that each is closed whatever fails. */
  private void writeRealizations(
      RandomField field,
      Path staged,
      int count,
      List<ResultWriter.Output> outputs,
      Consumer<Realization> writer)
      throws IOException {
    if (outputs.size() == writers.size()) {
      field.sample(firstIndex, count, running, writer);
      return;
    }
    try (ResultWriter.Output output = writers.get(outputs.size()).open(field, staged, count)) {
      outputs.add(output);
      writeRealizations(field, staged, count, outputs, writer);
    }
  }

  private static void writeToAll(List<ResultWriter.Output> outputs, Realization realization) {
    try {
      for (ResultWriter.Output output : outputs) {
        output.write(realization);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
