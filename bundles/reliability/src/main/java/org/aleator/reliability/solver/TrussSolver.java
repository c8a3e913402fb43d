package org.aleator.reliability.solver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Scenario;
import org.aleator.api.Settings;
import org.aleator.numerics.Rows;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;
import org.aleator.reliability.model.TrussInput;
import org.aleator.truss.model.Analysis;
import org.aleator.truss.model.LoadCase;
import org.aleator.truss.model.Truss;

/** The linear static analysis of a truss. */
final class TrussSolver implements Solver {
  private final Model model;
  private final Truss truss;
  private final Set<String> used = new HashSet<>();
  private final List<ToDoubleFunction<Scenario>> stiffnesses;
  private final List<Load> loads = new ArrayList<>();
  private final String quantity;
  private final Watch watch;
  private final int[] watched;
  private final ToDoubleFunction<double[]> measure;

  private record Load(LoadCase.Load unit, ToDoubleFunction<Scenario> factor) {}

  TrussSolver(Model model) {
    this.model = model;
    TrussInput input = model.truss.orElseThrow();
    truss = input.test.truss();
    stiffnesses =
        IntStream.range(0, truss.barCount()).mapToObj(bar -> stiffness(input, bar)).toList();
    Settings given = input.options.get("loads");
    List<Settings> forces = new ArrayList<>();
    for (Settings load : Solvers.listed(given)) {
      load.allowKeys(List.of("node", "force", "times"));
      forces.add(
          Settings.of(Map.of("node", load.get("node"), "force", load.get("force")), load.origin()));
    }
    for (LoadCase.Load unit :
        input.test.loadCases(Settings.of(Map.of("loads", forces), given.origin())).get(0).loads()) {
      loads.add(
          new Load(
              unit,
              numberOrVariable(
                  Solvers.listed(given).get(loads.size()).find("times").orElse(Settings.of(1)))));
    }
    quantity = Watch.quantity(input.options, List.of("displacement", "strain", "force"));
    Settings options = input.options.get(quantity);
    boolean nodal = quantity.equals("displacement");
    options.allowKeys(
        nodal
            ? List.of("nodes", "component", "signed", "average")
            : List.of("bars", "signed", "average"));
    watch = new Watch(options, model.limit, nodal);
    measure = nodal ? Watch.component(options, truss.dimension()) : row -> row[0];
    watched =
        options
            .find(nodal ? "nodes" : "bars")
            .map(list -> Settings.of(Solvers.listed(list), list.origin()))
            .map(list -> nodal ? nodes(list) : input.test.bars(list))
            .orElseGet(
                () -> IntStream.range(0, nodal ? truss.nodeCount() : truss.barCount()).toArray());
  }

  private int[] nodes(Settings list) {
    List<String> names = IntStream.range(0, truss.nodeCount()).mapToObj(truss::nodeName).toList();
    if (list.items().isEmpty()) {
      throw list.error("The list of nodes is empty.", "Name some, or remove the key.");
    }
    return list.items().stream().mapToInt(name -> names.indexOf(name.choice(names))).toArray();
  }

  private ToDoubleFunction<Scenario> numberOrVariable(Settings value) {
    if (Model.namesVariable(value, model.variables)) {
      used.add(value.text());
      return scenario -> scenario.variable(value.text());
    }
    double number = value.number();
    return scenario -> number;
  }

  private ToDoubleFunction<Scenario> stiffness(TrussInput input, int bar) {
    Settings own = input.given.get(bar);
    if (own != null) {
      return numberOrVariable(own);
    }
    String source =
        input
            .source()
            .choice(
                Stream.concat(
                        Stream.of("identified", "nominal"),
                        model.field.stream().flatMap(field -> field.properties().stream()))
                    .toList());
    String variable = TrussInput.variable(truss.id(bar));
    return switch (source) {
      case "identified" -> scenario -> scenario.variable(variable);
      case "nominal" -> scenario -> truss.nominal(bar);
      default -> scenario -> scenario.field().value(source, truss.id(bar));
    };
  }

  @Override
  public Outcome solve(Trial trial, Path folder) {
    Scenario scenario = model.scenario(trial);
    double[] ea = Rows.of(stiffnesses.size(), bar -> stiffnesses.get(bar).applyAsDouble(scenario));
    int[] slack = IntStream.range(0, ea.length).filter(bar -> !(ea[bar] > 0)).toArray();
    if (slack.length > 0) {
      return Outcome.failed("the stiffness of " + truss.barNames(slack) + " is not positive.");
    }
    double[] forces = new double[truss.freedomCount()];
    loads.forEach(load -> load.unit.addTo(forces, load.factor.applyAsDouble(scenario)));
    double[] moved = new Analysis(truss, ea).displacements(forces);
    int dimension = truss.dimension();
    IntFunction<double[]> row =
        index ->
            quantity.equals("displacement")
                ? Arrays.copyOfRange(moved, index * dimension, (index + 1) * dimension)
                : new double[] {
                  (quantity.equals("force") ? ea[index] : 1)
                      * truss.elongation(index, moved)
                      / truss.length(index)
                };
    return Outcome.of(watch.of(Arrays.stream(watched).mapToObj(row).toList(), measure));
  }

  @Override
  public List<String> warnings() {
    boolean ignoresField =
        model.field.isPresent()
            && List.of("identified", "nominal").contains(model.truss.orElseThrow().source().text());
    return Stream.concat(
            Solvers.unused(model, used).stream(),
            ignoresField
                ? Stream.of("The truss does not use the field. Name a property as its 'ea'.")
                : Stream.empty())
        .toList();
  }
}
