package org.aleator.truss.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Origin;
import org.aleator.api.Settings;
import org.aleator.api.Shape;
import org.aleator.api.spi.Parallel;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.text.Faults;
import org.aleator.mesh.text.Names;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.aleator.truss.model.LoadCase;
import org.aleator.truss.model.Mechanisms;
import org.aleator.truss.model.Truss;

/** Reads the nodes, bars and supports, inline or from a mesh. */
final class TrussReader {
  private static final List<String> AXES = List.of("x", "y", "z");

  /** A bar this much shorter than the truss is wide has no direction to speak of. */
  private static final double SHORTEST = 1e-9;

  private final Settings settings;
  private final Map<String, Integer> nodes = new LinkedHashMap<>();
  private final List<double[]> positions = new ArrayList<>();
  private final List<Truss.Bar> bars = new ArrayList<>();
  private final List<Origin> origins = new ArrayList<>();
  private int dimension;

  TrussReader(Settings settings, Optional<Mesh> mesh) {
    this.settings = settings;
    if (mesh.isPresent()) {
      readMesh(mesh.get());
    } else {
      readNodes(settings.get("nodes"));
      readBars(settings.get("bars"));
    }
  }

  private void readNodes(Settings given) {
    Faults.each(
        given.keys(),
        name -> {
          double[] position = given.get(name).numbers();
          dimension = dimension == 0 ? position.length : dimension;
          if (position.length != dimension || dimension < 2 || dimension > 3) {
            throw given
                .get(name)
                .error(
                    "Node " + name + " has " + Figures.count(position.length, "coordinate") + ".",
                    "Give every node two for a plane truss, or every node three for a space"
                        + " truss.");
          }
          nodes.put(name, nodes.size());
          return positions.add(position);
        });
  }

  private void readBars(Settings given) {
    Optional<Settings> shared = settings.find("ea");
    Set<Long> seen = new HashSet<>();
    List<String> keys = List.of("nodes", "ea");
    Faults.each(
        given.keys(),
        key -> {
          Settings bar = given.get(key);
          long id = barId(key, bar);
          bar.allowKeys(keys);
          List<Settings> ends = bar.get("nodes").items();
          if (ends.size() != 2 || !seen.add(id)) {
            throw bar.error(
                "Bar " + id + (ends.size() != 2 ? " does not have two nodes." : " is given twice."),
                "Give each bar once, like {nodes: [1, 2], ea: 70e6}.");
          }
          Settings ea =
              bar.find("ea")
                  .or(() -> shared)
                  .orElseThrow(
                      () ->
                          bar.error(
                              "Bar " + id + " has no 'ea'.",
                              "Give its nominal stiffness, or one 'ea' for all bars at the top"
                                  + " level."));
          bars.add(new Truss.Bar(id, node(ends.get(0)), node(ends.get(1)), ea.positive()));
          return origins.add(bar.origin());
        });
    if (bars.isEmpty()) {
      throw given.error("The truss has no bars.", "Add some.");
    }
  }

  /** Returns the id that a key stands for. */
  static long barId(String key, Settings place) {
    try {
      return Long.parseLong(key);
    } catch (NumberFormatException e) {
      throw place.error("'" + key + "' is not a bar's id.", "Number the bars with whole numbers.");
    }
  }

  private void readMesh(Mesh mesh) {
    for (String key : List.of("nodes", "bars")) {
      if (settings.find(key).isPresent()) {
        throw settings
            .get(key)
            .error(
                "The truss is given both by a mesh and by '" + key + "'.",
                "Keep one of the two; with a mesh, 'ea' gives the stiffnesses.");
      }
    }
    Origin origin = settings.find("mesh").orElse(settings).origin();
    double[] ea = meshStiffnesses(mesh, settings.get("ea"));
    dimension = Arrays.stream(Space.of(mesh).axes()).anyMatch(axis -> axis == 2) ? 3 : 2;
    for (int element = 0; element < ea.length; element++) {
      long id = mesh.elementId(element);
      if (mesh.shape(element) != Shape.LINE2) {
        throw new InputException(
            origin,
            "Element "
                + id
                + " is a "
                + mesh.shape(element).name().toLowerCase(Locale.ROOT)
                + ", not a two-node bar.",
            "Export the bars alone, with one element each.");
      }
      if (ea[element] == 0) {
        throw settings
            .get("ea")
            .error(
                "Bar " + id + " has no stiffness.", "Name its set or its id here, or add 'all'.");
      }
      bars.add(
          new Truss.Bar(
              id,
              meshNode(mesh, mesh.node(element, 0)),
              meshNode(mesh, mesh.node(element, 1)),
              ea[element]));
      origins.add(origin);
    }
  }

  private int meshNode(Mesh mesh, int node) {
    return nodes.computeIfAbsent(
        Long.toString(mesh.nodeId(node)),
        name -> {
          positions.add(Rows.of(dimension, axis -> mesh.coordinate(node, axis)));
          return positions.size() - 1;
        });
  }

  /** A bar's own entry goes before that of its set, and that before {@code all}. */
  private static double[] meshStiffnesses(Mesh mesh, Settings given) {
    if (!given.isMapping()) {
      double same = given.positive();
      return Rows.of(mesh.elementCount(), element -> same);
    }
    double[] byId = new double[mesh.elementCount()];
    double[] bySet = new double[byId.length];
    for (String key : given.keys()) {
      Settings value = given.get(key);
      List<String> sets = Names.sets(mesh, key);
      int own = key.matches("\\d{1,18}") ? mesh.elementIndex(Long.parseLong(key)) : -1;
      if (!sets.isEmpty() && own >= 0) {
        throw value.error(
            "'" + key + "' is both a set and a bar.", "Give the set another name in the mesh.");
      }
      if (key.equals("all") && sets.isEmpty()) {
        continue;
      }
      if (own >= 0) {
        byId[own] = value.positive();
        continue;
      }
      if (sets.isEmpty()) {
        throw Names.unknown(
            "set or bar",
            key,
            value.origin(),
            Stream.concat(Stream.of("all"), mesh.setNames().stream()).toList());
      }
      for (int element : sets.stream().map(mesh::set).flatMapToInt(Arrays::stream).toArray()) {
        if (bySet[element] != 0 && bySet[element] != value.positive()) {
          throw value.error(
              "Bar " + mesh.elementId(element) + " is in two sets with different stiffnesses.",
              "Use sets that do not overlap.");
        }
        bySet[element] = value.positive();
      }
    }
    double rest = given.find("all").map(Settings::positive).orElse(0.0);
    return Rows.of(
        byId.length,
        element -> byId[element] > 0 ? byId[element] : bySet[element] > 0 ? bySet[element] : rest);
  }

  /** Returns the index of the node that a value names. */
  int node(Settings name) {
    return node(name.text(), name);
  }

  private int node(String name, Settings place) {
    Integer index = nodes.get(name);
    if (index == null) {
      throw place.error("The truss has no node " + name + ".", "Use the name of one of its nodes.");
    }
    return index;
  }

  private boolean[] restraints(Settings supports) {
    boolean[] restrained = new boolean[dimension * nodes.size()];
    for (String key : supports.keys()) {
      Settings held = supports.get(key);
      int[] which =
          key.equals("all") && !nodes.containsKey(key)
              ? IntStream.range(0, nodes.size()).toArray()
              : new int[] {node(key, held)};
      for (Settings direction : held.isList() ? held.items() : List.of(held)) {
        int axis = AXES.indexOf(direction.text());
        if (axis < 0) {
          throw direction.error(
              "'" + direction.text() + "' is not an axis.",
              "List the axes along which the node is held, like "
                  + AXES.subList(0, dimension)
                  + " for a pin.");
        }
        // A plane truss cannot move along z in any case.
        Arrays.stream(which)
            .filter(node -> axis < dimension)
            .forEach(node -> restrained[node * dimension + axis] = true);
      }
    }
    return restrained;
  }

  /** Returns the truss, and refuses one that cannot carry loads. */
  Truss build(Parallel parallel) {
    Settings supports = settings.get("supports");
    double[] coordinates =
        Rows.of(dimension * nodes.size(), i -> positions.get(i / dimension)[i % dimension]);
    Truss truss =
        new Truss(dimension, List.copyOf(nodes.keySet()), coordinates, bars, restraints(supports));
    double width =
        IntStream.range(0, coordinates.length)
            .mapToDouble(i -> Math.abs(coordinates[i] - coordinates[i % dimension]))
            .max()
            .orElse(0);
    for (int bar = 0; bar < bars.size(); bar++) {
      if (!(truss.length(bar) > SHORTEST * width)) {
        throw new InputException(
            origins.get(bar),
            "Bar "
                + truss.id(bar)
                + " has zero length: nodes "
                + truss.nodeName(bars.get(bar).from())
                + " and "
                + truss.nodeName(bars.get(bar).to())
                + " are at one place.",
            "Correct its nodes, or remove it.");
      }
    }
    OptionalInt loose = Mechanisms.find(truss, parallel);
    if (loose.isPresent()) {
      throw supports.error(
          "The truss is a mechanism: it can move at "
              + truss.freedomName(loose.getAsInt())
              + " without stretching a bar.",
          "Add a bar or a support"
              + (dimension == 3
                  ? "; a plane truss takes two coordinates, or a support for 'all' nodes across its"
                      + " plane."
                  : "."));
    }
    return truss;
  }

  /** Reads a mapping from names to lists of loads. */
  List<LoadCase> loadCases(Settings given) {
    List<LoadCase> cases = Faults.each(given.keys(), name -> loadCase(name, given.get(name)));
    if (cases.isEmpty()) {
      throw given.error(
          "No load case is given.", "Add one, like L1: [{node: 2, force: [10e3, 0]}].");
    }
    return cases;
  }

  private LoadCase loadCase(String name, Settings loads) {
    List<LoadCase.Load> list =
        Faults.each(loads.isMapping() ? List.of(loads) : loads.items(), this::load);
    if (list.stream().allMatch(load -> load.size() == 0)) {
      throw loads.error(
          "Load case '" + name + "' has no force.",
          "Add one, like {node: 2, force: [10e3, 0]}, or remove the load case.");
    }
    return new LoadCase(name, list);
  }

  private LoadCase.Load load(Settings load) {
    load.allowKeys(List.of("node", "force"));
    double[] force = load.get("force").numbers();
    if (force.length != dimension && !(force.length == 3 && force[2] == 0)) {
      throw load.get("force")
          .error(
              "The force has "
                  + Figures.count(force.length, "component")
                  + ", but the truss has "
                  + dimension
                  + " dimensions.",
              "Give one per axis.");
    }
    return new LoadCase.Load(node(load.get("node")), Figures.list(Arrays.copyOf(force, dimension)));
  }
}
