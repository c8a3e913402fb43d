package org.aleator.reliability.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.Scenario;
import org.aleator.api.Settings;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;

/** Runs CalculiX on the user's deck, with cards added that print what the study watches. */
final class CalculixSolver implements Solver {
  /** Abaqus's cards that CalculiX may skip without changing the model. */
  private static final Pattern HARMLESS =
      Pattern.compile("\\*(PREPRINT|MONITOR|PRINT|\\w*OUTPUT|FILEFORMAT),.*");

  private final Model model;
  private final CalculixWatch watch;
  private final SolveFiles files;
  private final Program program;

  CalculixSolver(Model model) throws IOException {
    this.model = model;
    Settings options = model.options.get("calculix");
    options.allowKeys(List.of("deck", "program", "displacement", "stress"));
    watch = new CalculixWatch(options, model.limit, DeckText.read(model).deck().cards());
    files = new SolveFiles(model, List.of("calculix"));
    Settings name = options.find("program").orElse(Settings.of("ccx", options.origin()));
    program =
        new Program(
            model,
            Stream.concat(Solvers.listed(name).stream(), Stream.of(Settings.of("realization")))
                .toList(),
            name,
            files);
  }

  @Override
  public Outcome solve(Trial trial, Path folder) throws IOException, InterruptedException {
    Scenario scenario = model.scenario(trial);
    files.write(scenario, trial, folder);
    Path deck = folder.resolve(ScenarioWriter.DECK);
    Files.writeString(deck, watch.addTo(Files.readString(deck)));
    return program.run(scenario, folder, printed -> read(printed, folder)).noting(model, scenario);
  }

  /** CalculiX ends with code 0 after some errors, and leaves the increments before them. */
  private Outcome read(List<String> printed, Path folder) throws IOException {
    Optional<String> error = printed.stream().filter(line -> line.startsWith("*ERROR")).findFirst();
    Path results = folder.resolve("realization.dat");
    if (error.isPresent() || !printed.contains("Job finished") || !Files.exists(results)) {
      return Outcome.failed(
          "CalculiX did not finish"
              + error.map(line -> ": " + Program.quoted(line)).orElse("")
              + ".");
    }
    for (int line = 1; line < printed.size(); line++) {
      String card = DeckText.header(printed.get(line));
      if (printed.get(line - 1).matches("\\*WARNING.*(Card image|cannot be interpreted):")
          && card.startsWith("*")
          && !HARMLESS.matcher(card).matches()) {
        return Outcome.failed(
            "CalculiX skipped the card "
                + Program.quoted(printed.get(line))
                + ". Correct or remove it.");
      }
    }
    return watch.read(results);
  }

  @Override
  public List<Path> files() {
    return files.sources(program);
  }

  @Override
  public List<Path> programs() {
    return program.elsewhere;
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(
            files.warnings().stream(), Solvers.unused(model, files.placeholders.used).stream())
        .toList();
  }

  @Override
  public void close() {
    program.close();
  }
}
