package org.aleator.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Meshes;
import org.aleator.api.Settings;
import org.aleator.api.Shape;
import org.aleator.api.Study;
import org.aleator.mesh.geometry.Grid;

/** A study, and the arrays that a native host adds to it. It may be opened many times. */
final class Draft {
  /** A point's id is its element's times this, plus its number; {@code values.c} knows that too. */
  private static final long POINTS_PER_ELEMENT = 1000;

  private Study study;
  private final List<Consumer<Mesh.Builder>> nodes = new ArrayList<>();
  private final List<Consumer<Mesh.Builder>> elements = new ArrayList<>();
  private final List<Consumer<Mesh.Builder>> points = new ArrayList<>();

  /** The ids of each element's points. */
  private final Map<Long, List<Long>> pointsOf = new LinkedHashMap<>();

  private final Map<Long, Map<String, Double>> strains = new LinkedHashMap<>();

  Draft(Study study) {
    this.study = study;
  }

  void set(String key, Settings value) {
    study = study.with(key, value);
  }

  void addNodes(Request request) {
    int axes = axes(request);
    long[] ids = request.longs(request.number());
    double[] coordinates = request.doubles((long) axes * ids.length);
    nodes.add(mesh -> mesh.nodes(ids, axes, coordinates));
  }

  private static int axes(Request request) {
    long axes = request.number();
    if (axes < 1 || axes > 3) {
      throw new InputException("A place cannot have " + axes + " coordinates.", "Give 1 to 3.");
    }
    return (int) axes;
  }

  void addElements(Request request) {
    List<String> names =
        Arrays.stream(Shape.values()).map(shape -> shape.name().toLowerCase(Locale.ROOT)).toList();
    Shape shape =
        Shape.valueOf(
            Settings.of(Map.of("shape", request.text()))
                .get("shape")
                .choice(names)
                .toUpperCase(Locale.ROOT));
    String region = request.text();
    long[] ids = request.longs(request.number());
    long[] corners = request.longs((long) shape.nodeCount() * ids.length);
    elements.add(
        mesh -> {
          mesh.elements(ids, shape, corners);
          if (!region.isEmpty()) {
            mesh.set(region, ids);
          }
        });
  }

  void addPoints(Request request) {
    int axes = axes(request);
    long[] owners = request.longs(request.number());
    double[] coordinates = request.doubles((long) axes * owners.length);
    Map<Long, Integer> counts = new HashMap<>();
    long[] ids = new long[owners.length];
    for (int i = 0; i < ids.length; i++) {
      int number =
          pointsOf.getOrDefault(owners[i], List.of()).size()
              + counts.merge(owners[i], 1, Integer::sum);
      if (owners[i] < 0
          || owners[i] >= Long.MAX_VALUE / POINTS_PER_ELEMENT
          || number >= POINTS_PER_ELEMENT) {
        throw new InputException(
            "Element " + owners[i] + " cannot have a point " + number + ".",
            "Use element ids from 0 to 9e15, with at most 999 points each.");
      }
      if (!Arrays.stream(coordinates, axes * i, axes * (i + 1)).allMatch(Double::isFinite)) {
        throw new InputException(
            "Point "
                + number
                + " of element "
                + owners[i]
                + " has a coordinate that is not finite.",
            "Correct it.");
      }
      ids[i] = owners[i] * POINTS_PER_ELEMENT + number;
    }
    for (int i = 0; i < ids.length; i++) {
      pointsOf.computeIfAbsent(owners[i], owner -> new ArrayList<>()).add(ids[i]);
    }
    points.add(mesh -> mesh.nodes(ids, axes, coordinates).elements(ids, Shape.POINT, ids));
  }

  void addStrains(Request request) {
    String loadCase = request.text();
    long[] bars = request.longs(request.number());
    double[] values = request.doubles(bars.length);
    Set<Long> seen = new HashSet<>();
    for (long bar : bars) {
      if (!seen.add(bar) || strains.getOrDefault(bar, Map.of()).containsKey(loadCase)) {
        throw new InputException(
            "Bar " + bar + " has two strains in the load case '" + loadCase + "'.",
            "Give one, such as their mean.");
      }
    }
    for (int i = 0; i < bars.length; i++) {
      strains.computeIfAbsent(bars[i], bar -> new LinkedHashMap<>()).put(loadCase, values[i]);
    }
  }

  boolean hasPoints() {
    return !points.isEmpty();
  }

  /** Returns the study with the host's mesh, points and strains in place of its own. */
  Study complete(Meshes meshes) {
    Study whole = study;
    if (!nodes.isEmpty() || !elements.isEmpty()) {
      Mesh.Builder mesh = Mesh.builder();
      Stream.concat(nodes.stream(), elements.stream()).forEach(step -> step.accept(mesh));
      whole = whole.withMesh(mesh.build());
    }
    if (hasPoints()) {
      whole = whole.withMesh(pointMesh(meshOf(whole, meshes)));
    }
    if (!strains.isEmpty()) {
      Map<String, Object> table = new HashMap<>(Map.of("values", strains));
      study
          .settings()
          .find("strains")
          .flatMap(given -> given.find("unit"))
          .ifPresent(unit -> table.put("unit", unit));
      whole = whole.with("strains", table);
    }
    return whole;
  }

  private static Optional<Mesh> meshOf(Study study, Meshes meshes) {
    return study
        .mesh()
        .or(() -> study.settings().find("mesh").map(file -> meshes.read(study.resolve(file))))
        .or(() -> study.settings().find("grid").map(Grid::of));
  }

  /**
   * Each point is in the sets of its element. Without a mesh, only the region {@code all} has
   * points.
   */
  private Mesh pointMesh(Optional<Mesh> owners) {
    Mesh.Builder cloud = Mesh.builder();
    points.forEach(step -> step.accept(cloud));
    owners.ifPresent(
        mesh -> {
          for (long id : pointsOf.keySet()) {
            if (mesh.elementIndex(id) < 0) {
              throw new InputException(
                  "A point belongs to element " + id + ", which the mesh lacks.",
                  "Use the mesh's element ids.");
            }
          }
          mesh.setNames()
              .forEach(
                  name ->
                      cloud.set(
                          name,
                          Arrays.stream(mesh.set(name))
                              .mapToObj(mesh::elementId)
                              .flatMap(id -> pointsOf.getOrDefault(id, List.of()).stream())
                              .mapToLong(id -> id)
                              .toArray()));
          mesh.warnings().forEach(cloud::warning);
        });
    Mesh built = cloud.build();
    owners.ifPresent(
        mesh ->
            IntStream.range(0, built.nodeCount())
                .forEach(point -> requireNear(mesh, built, point)));
    return built;
  }

  /** Half an element's width is allowed, for curved sides and the thickness of shells. */
  private static void requireNear(Mesh mesh, Mesh cloud, int point) {
    long id = cloud.nodeId(point);
    int element = mesh.elementIndex(id / POINTS_PER_ELEMENT);
    double width = 0;
    double outside = 0;
    for (int k = 0; k < 3; k++) {
      int axis = k;
      DoubleSummaryStatistics range =
          IntStream.range(0, mesh.shape(element).nodeCount())
              .mapToDouble(
                  node ->
                      mesh.coordinate(mesh.node(element, node), axis)
                          - cloud.coordinate(point, axis))
              .summaryStatistics();
      width = Math.max(width, range.getMax() - range.getMin());
      outside = Math.max(outside, Math.max(range.getMin(), -range.getMax()));
    }
    if (outside > width / 2) {
      throw new InputException(
          "Point "
              + id % POINTS_PER_ELEMENT
              + " of element "
              + id / POINTS_PER_ELEMENT
              + " lies outside that element.",
          "Give global coordinates, in the mesh's units and with all its axes.");
    }
  }
}
