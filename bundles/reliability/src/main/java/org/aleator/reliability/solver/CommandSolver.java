package org.aleator.reliability.solver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Scenario;
import org.aleator.api.Settings;
import org.aleator.mesh.text.Tokens;
import org.aleator.numerics.Rows;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;

/** The user's own program. The last line that it prints is the response. */
final class CommandSolver implements Solver {
  private final Model model;
  private final SolveFiles files;
  private final Program program;
  private final List<String> outputs;
  private final Optional<String> gradient;

  CommandSolver(Model model) throws IOException {
    this.model = model;
    Settings command = model.options.get("command");
    if (!command.isList() || command.items().isEmpty()) {
      throw command.error(
          "'command' must be a list of arguments, as it is run without a shell.",
          "Write it like [python3, solve.py].");
    }
    Settings format = model.options.find("format").orElse(Settings.of("csv"));
    List<String> formats =
        Solvers.listed(format).stream().map(name -> name.choice(ScenarioWriter.FORMATS)).toList();
    if (formats.containsAll(ScenarioWriter.DECKS)
        || formats.stream().allMatch("elements"::equals)) {
      throw format.error(
          "These formats do not give one realization.",
          "Name at least one that holds values, and at most one deck.");
    }
    files = new SolveFiles(model, formats);
    program = new Program(model, command.items(), command, files);
    outputs = Solvers.outputs(model);
    gradient = model.options.find("gradient").map(Settings::text);
  }

  @Override
  public Outcome solve(Trial trial, Path folder) throws IOException, InterruptedException {
    Scenario scenario = model.scenario(trial);
    files.write(scenario, trial, folder);
    return program
        .run(scenario, folder, printed -> read(printed, trial, folder))
        .noting(model, scenario);
  }

  private Outcome read(List<String> printed, Trial trial, Path folder) {
    if (printed.isEmpty()) {
      return Outcome.failed("it printed nothing.");
    }
    String last = printed.get(printed.size() - 1);
    double response = number(last);
    if (Double.isNaN(response)) {
      return Outcome.failed("its last line, " + Program.quoted(last) + ", is not a finite number.");
    }
    double[] further = Rows.of(outputs.size(), k -> output(printed, outputs.get(k)));
    for (int k = 0; k < further.length; k++) {
      if (Double.isNaN(further[k])) {
        return Outcome.failed("it printed no line of '" + outputs.get(k) + "' and a number.");
      }
    }
    Outcome outcome = Outcome.of(response, further);
    try {
      return trial.wantsGradient && gradient.isPresent() && model.field.isPresent()
          ? outcome.withGradient(
              model.adjoint(
                  trial, DerivativeTable.read(folder.resolve(gradient.get()), model.field.get())))
          : outcome;
    } catch (InputException e) {
      return Outcome.failed(
          "its gradient cannot be used"
              + (e.origin().line() > 0 ? " at line " + e.origin().line() : "")
              + ". "
              + e.problem()
              + " "
              + e.remedy());
    }
  }

  private static double output(List<String> printed, String name) {
    return printed.stream()
        .filter(line -> line.startsWith(name))
        .map(line -> line.split("[\\s=:,]+", -1))
        .filter(words -> words.length == 2 && words[0].equals(name))
        .reduce((earlier, later) -> later)
        .map(words -> number(words[1]))
        .orElse(Double.NaN);
  }

  private static double number(String word) {
    try {
      return Tokens.number(word);
    } catch (InputException e) {
      return Double.NaN;
    }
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
    return files.warnings();
  }

  @Override
  public void close() {
    program.close();
  }
}
