package org.aleator.bridge;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Layout;
import org.aleator.api.NativeSolvers;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.Settings;
import org.aleator.api.spi.ResultWriter;
import org.aleator.mesh.write.LibraryLoader;
import org.osgi.service.component.annotations.Component;

/** Loads native solvers, and runs a study's {@code solver} for the format {@code responses}. */
@Component(service = {NativeSolvers.class, LibraryLoader.class, ResultWriter.class})
public final class SolverService implements NativeSolvers, LibraryLoader, ResultWriter {
  /** Creates the service. */
  public SolverService() {}

  @Override
  public Solver load(Path library, RandomField field, String options) {
    return load(library, field.layout(), field.properties(), options);
  }

  @Override
  public Solver load(Path library, Layout layout, List<String> properties, String options) {
    return new LoadedSolver(library, layout, properties, options);
  }

  @Override
  public String name() {
    return "responses";
  }

  @Override
  public Output open(RandomField field, Path folder, int count) throws IOException {
    Settings study = field.study().settings();
    Settings given =
        study
            .find("solver")
            .orElseThrow(
                () ->
                    study.error(
                        "The format 'responses' needs a solver.",
                        "Add one, like 'solver: {library: libbar.so}'."));
    given.allowKeys(List.of("library", "options"));
    Solver solver;
    try {
      solver =
          load(
              field.study().resolve(given.get("library")),
              field,
              given.find("options").map(Settings::text).orElse(""));
    } catch (InputException e) {
      throw e.at(given.origin());
    }
    try {
      return new Responses(solver, Files.newBufferedWriter(folder.resolve("responses.csv")));
    } catch (IOException e) {
      solver.close();
      throw e;
    }
  }

  private static final class Responses implements Output {
    private final Solver solver;
    private final Writer table;
    private boolean headed;

    Responses(Solver solver, Writer table) {
      this.solver = solver;
      this.table = table;
    }

    @Override
    public void write(Realization realization) throws IOException {
      double[] responses = solver.solve(realization);
      if (!headed) {
        table.write(
            IntStream.rangeClosed(1, responses.length)
                .mapToObj(k -> ",response-" + k)
                .collect(Collectors.joining("", "realization", "\n")));
      }
      headed = true;
      table.write(
          Arrays.stream(responses)
              .mapToObj(value -> "," + value)
              .collect(Collectors.joining("", Long.toString(realization.index()), "\n")));
    }

    @Override
    public void close() throws IOException {
      try (table) {
        solver.close();
      }
    }
  }
}
