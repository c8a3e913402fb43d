package org.aleator.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.Mesh;
import org.aleator.mesh.geometry.Element;
import org.aleator.mesh.geometry.Moments;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Figures;

/** Measures a mesh for {@code inspect}. */
final class Inspection {
  private Inspection() {}

  static Map<String, Object> of(Mesh mesh) {
    double[] sizes = new double[mesh.elementCount()];
    Map<String, Integer> shapes = new LinkedHashMap<>();
    Map<String, List<Long>> defects = new LinkedHashMap<>();
    for (int element = 0; element < sizes.length; element++) {
      Moments moments = new Moments(new Element(mesh, element));
      sizes[element] = moments.size();
      shapes.merge(mesh.shape(element).name().toLowerCase(Locale.ROOT), 1, Integer::sum);
      long id = mesh.elementId(element);
      moments
          .defect()
          .ifPresent(defect -> defects.computeIfAbsent(defect, key -> new ArrayList<>()).add(id));
    }
    List<String> warnings = new ArrayList<>(mesh.warnings());
    defects.forEach(
        (defect, ids) ->
            warnings.add(
                "Element "
                    + ids.get(0)
                    + " "
                    + defect
                    + (ids.size() > 1 ? "; so it is with " + (ids.size() - 1) + " more." : ".")));
    Map<String, Object> regions = new LinkedHashMap<>();
    for (String name : mesh.setNames()) {
      if (mesh.set(name).length > 0) {
        regions.put(name, measure(mesh, mesh.set(name), sizes));
      }
    }
    Space space = Space.of(mesh);
    Map<String, Object> facts = new LinkedHashMap<>(Map.of("nodes", mesh.nodeCount()));
    facts.putAll(measure(mesh, IntStream.range(0, sizes.length).toArray(), sizes));
    facts.put("space-dimension", space.dimension());
    facts.put(
        "bounds",
        List.of(
            Figures.list(space.low(0), space.low(1), space.low(2)),
            Figures.list(space.high(0), space.high(1), space.high(2))));
    facts.put("shapes", Collections.unmodifiableMap(shapes));
    facts.put("regions", Collections.unmodifiableMap(regions));
    facts.put("warnings", List.copyOf(warnings));
    return Collections.unmodifiableMap(facts);
  }

  /** Lengths, areas and volumes do not add up, so the size is that of the highest dimension. */
  private static Map<String, Object> measure(Mesh mesh, int[] elements, double[] sizes) {
    int dimension = Arrays.stream(elements).map(e -> mesh.shape(e).dimension()).max().orElse(0);
    double size =
        Arrays.stream(elements)
            .filter(e -> mesh.shape(e).dimension() == dimension)
            .mapToDouble(e -> sizes[e])
            .sum();
    return Figures.map("elements", elements.length, "dimension", dimension, "size", size);
  }
}
