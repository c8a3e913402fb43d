package org.aleator.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.aleator.api.Scenario;
import org.aleator.mesh.plot.Chart;
import org.aleator.mesh.plot.MeshMap;
import org.aleator.mesh.plot.Plot;
import org.aleator.mesh.plot.Section;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;

/** The pictures of one scenario. */
final class ScenarioPlots {
  private static final int MOST = 4;

  private ScenarioPlots() {}

  static Section of(String title, Model model, Trial trial) {
    Scenario scenario = model.scenario(trial);
    List<Plot> plots = new ArrayList<>();
    model.field.ifPresent(
        field ->
            field.properties().stream()
                .filter(
                    name ->
                        Arrays.stream(scenario.field().values(name))
                                .filter(Double::isFinite)
                                .distinct()
                                .limit(2)
                                .count()
                            > 1)
                .limit(2L * MOST)
                .forEach(
                    name ->
                        plots.add(
                            new MeshMap(
                                name + " in " + trial.label + ".",
                                field.layout(),
                                name,
                                Map.of(name, scenario.field().values(name)),
                                List.of()))));
    model.histories.ifPresent(
        histories ->
            histories.channels().stream()
                .limit(MOST)
                .forEach(
                    name ->
                        plots.add(
                            new Chart(name + " in " + trial.label + ".", "time in s", name)
                                .add(
                                    Chart.Style.LINE,
                                    name,
                                    Rows.of(histories.points(), k -> k * histories.step()),
                                    scenario.history().values(name)))));
    if (!model.variables.isEmpty()) {
      Scenario median = model.scenario(Trial.at("median", new double[model.normalCount()]));
      String values =
          model.variables.stream()
              .limit(3L * MOST)
              .map(name -> name + " = " + Figures.text(scenario.variable(name), 3))
              .collect(
                  Collectors.joining(", ", "", model.variables.size() > 3 * MOST ? ", …" : "."));
      int count = model.variables.size();
      plots.add(
          new Chart(
                  "The variables, in the study's order: " + values,
                  "variable",
                  "value over its median")
              .guide("median", 0.5, 1, count + 0.5, 1)
              .add(
                  Chart.Style.POINTS,
                  trial.label,
                  Rows.of(count, k -> k + 1),
                  model.variables.stream()
                      .mapToDouble(name -> scenario.variable(name) / median.variable(name))
                      .toArray()));
    }
    return new Section(title, plots);
  }
}
