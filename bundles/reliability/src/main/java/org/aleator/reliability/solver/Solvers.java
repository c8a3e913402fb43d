package org.aleator.reliability.solver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.aleator.api.Settings;
import org.aleator.api.spi.ResponseSolver;
import org.aleator.numerics.Figures;
import org.aleator.reliability.model.Model;

/** Picks the solver that a study names. */
public final class Solvers {
  private static final List<String> KINDS =
      List.of("command", "calculix", "library", "service", "truss");

  /** The solvers that each option is for. */
  private static final Map<String, List<String>> OPTIONS =
      new TreeMap<>(
          Map.of(
              "format",
              List.of("command"),
              "gradient",
              List.of("command"),
              "files",
              List.of("command", "calculix"),
              "outputs",
              List.of("command", "library"),
              "histories",
              List.of("command", "calculix", "service")));

  private Solvers() {}

  /** Returns the key of the study's solver, and refuses the options that it would ignore. */
  public static String kind(Model model) {
    List<String> named = KINDS.stream().filter(key -> model.options.find(key).isPresent()).toList();
    if (named.size() != 1) {
      throw model.options.error(
          "'reliability' names "
              + (named.isEmpty() ? "no solver" : String.join(" and ", named))
              + ".",
          "Give one of " + String.join(", ", KINDS) + ".");
    }
    OPTIONS.forEach(
        (key, kinds) ->
            model
                .options
                .find(key)
                .filter(any -> !kinds.contains(named.get(0)))
                .ifPresent(
                    option -> {
                      throw option.error(
                          "'" + named.get(0) + "' takes no '" + key + "'.",
                          "Remove it, or use " + String.join(" or ", kinds) + ".");
                    }));
    return named.get(0);
  }

  /** Opens the study's solver. It starts no process yet. */
  public static Solver open(Model model, Collection<ResponseSolver> services) throws IOException {
    return switch (kind(model)) {
      case "command" -> new CommandSolver(model);
      case "calculix" -> new CalculixSolver(model);
      case "library" -> new LibrarySolver(model);
      case "truss" -> new TrussSolver(model);
      default -> of(model, service(model.options.get("service"), services));
    };
  }

  /** Returns the solver for one in Java. */
  public static Solver of(Model model, ResponseSolver solver) {
    return new JavaSolver(model, solver);
  }

  private static ResponseSolver service(Settings name, Collection<ResponseSolver> services) {
    List<ResponseSolver> found =
        services.stream().filter(service -> service.name().equals(name.text())).toList();
    if (found.size() != 1) {
      throw name.error(
          Figures.count(found.size(), "ResponseSolver service")
              + " have the name '"
              + name.text()
              + "'.",
          services.isEmpty()
              ? "Put its bundle in the distribution's 'bundles' folder, or register it."
              : "Name one that is there once: "
                  + services.stream()
                      .map(
                          service ->
                              service.name().isEmpty() ? "(one has no name)" : service.name())
                      .sorted()
                      .collect(Collectors.joining(", "))
                  + ".");
    }
    return found.get(0);
  }

  /** Returns the names of the further numbers that a solve gives. */
  public static List<String> outputs(Model model) {
    List<String> names = new ArrayList<>();
    for (Settings name : model.options.find("outputs").map(Solvers::listed).orElse(List.of())) {
      if (!name.text().matches("[^\\s=:,]+")
          || name.text().equals("response")
          || names.contains(name.text())) {
        throw name.error(
            "'" + name.text() + "' cannot name an output.",
            "Use each name once, with no space, and leave out the response itself.");
      }
      names.add(name.text());
    }
    return names;
  }

  /** Returns a list's items; a single value counts as a list of one. */
  static List<Settings> listed(Settings value) {
    return value.isList() ? value.items() : List.of(value);
  }

  static boolean flag(Settings owner, String key, boolean otherwise) {
    return owner
        .find(key)
        .map(value -> value.choice(List.of("true", "false")).equals("true"))
        .orElse(otherwise);
  }

  /** Returns a warning for each variable that neither the solver nor the limit uses. */
  static List<String> unused(Model model, Set<String> used) {
    return model.options.find("variables").map(Settings::keys).orElse(List.of()).stream()
        .filter(name -> !used.contains(name) && !model.limit.variable().equals(Optional.of(name)))
        .map(name -> "The variable '" + name + "' is used nowhere, so it has no effect.")
        .toList();
  }
}
