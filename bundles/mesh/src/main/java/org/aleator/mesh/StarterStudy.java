package org.aleator.mesh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Mesh;
import org.aleator.mesh.deck.Materials;
import org.aleator.mesh.geometry.Element;
import org.aleator.mesh.geometry.Moments;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.text.DeckNumbers;
import org.aleator.mesh.text.Names;
import org.aleator.mesh.text.Tokens;
import org.aleator.numerics.Figures;

/** Writes a first, commented study for a mesh. */
final class StarterStudy {
  private static final int MOST_REGIONS = 100;
  private static final double THETAS_ACROSS = 4;
  private static final String RANDOM = "{distribution: lognormal, mean: %s, cov: 0.2}";

  private final Mesh mesh;
  private final Map<String, Materials.Constants> materials;
  private final List<String> lines = new ArrayList<>();

  StarterStudy(Mesh mesh, Map<String, Materials.Constants> materials) {
    this.mesh = mesh;
    this.materials = materials;
  }

  String text(Path file) {
    Space space = Space.of(mesh);
    List<String> regions = regions();
    lines.add(
        "# Every theta, distribution and cov below is a placeholder. Put in those of your site.");
    lines.add("version: 1");
    lines.add(
        "mesh: "
            + Tokens.yamlText(file.toAbsolutePath().normalize().toString())
            + "  # or a path from this study's folder");
    lines.add("seed: 1");
    lines.add("realizations: 10");
    lines.add(
        IntStream.range(0, mesh.elementCount())
                .anyMatch(element -> new Moments(new Element(mesh, element)).defect().isPresent())
            ? "support: centroid  # some elements have no average; 'aleator inspect' names them"
            : "support: average  # each element gets the property's mean over it");
    List<String> others =
        mesh.setNames().stream()
            .filter(name -> !regions.contains(name) && mesh.set(name).length > 0)
            .toList();
    if (!others.isEmpty()) {
      lines.add(
          "# Regions may not overlap. The mesh also has: "
              + others.stream().limit(20).map(Tokens::yamlText).collect(Collectors.joining(", "))
              + (others.size() > 20 ? " and more" : ""));
    }
    lines.add("regions:");
    regions.forEach(region -> region(region, space));
    return String.join("\n", lines) + "\n";
  }

  /** Returns the sections' sets, or the sets that cover most of the mesh without overlap. */
  private List<String> regions() {
    List<String> sections = disjoint(List.copyOf(materials.keySet()));
    if (!sections.isEmpty() && sections.size() <= MOST_REGIONS) {
      return sections;
    }
    List<String> sets = mesh.setNames();
    return IntStream.range(0, Math.min(sets.size(), MOST_REGIONS))
        .mapToObj(
            first ->
                disjoint(
                    Stream.concat(sets.stream().skip(first), sets.stream().limit(first)).toList()))
        .filter(chosen -> !chosen.isEmpty() && chosen.size() <= MOST_REGIONS)
        .max(Comparator.comparingInt(this::covered).thenComparingInt(List::size))
        .orElse(List.of(Names.EVERYTHING));
  }

  private int covered(List<String> sets) {
    return sets.stream().mapToInt(name -> mesh.set(name).length).sum();
  }

  private List<String> disjoint(List<String> sets) {
    BitSet taken = new BitSet();
    List<String> chosen = new ArrayList<>();
    for (String name : sets) {
      int[] members = mesh.set(name);
      if (members.length > 0 && Arrays.stream(members).noneMatch(taken::get)) {
        Arrays.stream(members).forEach(taken::set);
        chosen.add(name);
      }
    }
    return chosen;
  }

  private void region(String name, Space space) {
    Materials.Constants material =
        materials.getOrDefault(name, new Materials.Constants("", Map.of()));
    int count = mesh.setNames().contains(name) ? mesh.set(name).length : mesh.elementCount();
    lines.add(
        "  "
            + Tokens.yamlText(name)
            + ":  # "
            + Figures.count(count, "element")
            + (material.name().isEmpty()
                ? ""
                : " of the material " + Tokens.yamlText(material.name())));
    lines.add(
        "    # The scale of fluctuation along " + space.axisNames() + ", in the mesh's unit.");
    lines.add(
        "    correlation: {model: exponential, theta: "
            + Arrays.stream(space.axes())
                .mapToObj(
                    axis ->
                        Figures.text(
                            space.extent() > 0
                                ? (space.high(axis) - space.low(axis)) / THETAS_ACROSS
                                : 1,
                            2))
                .toList()
            + "}");
    lines.add("    properties:");
    Optional<String> random =
        material.values().entrySet().stream()
            .filter(constant -> constant.getValue() > 0 && !constant.getKey().equals("nu"))
            .map(Map.Entry::getKey)
            .findFirst();
    if (random.isEmpty()) {
      lines.add(
          "      "
              + (material.name().isEmpty() ? "E" : "factor")
              + ": "
              + RANDOM.formatted(1)
              + "  # a placeholder mean");
    }
    material
        .values()
        .forEach(
            (constant, value) -> {
              String number = DeckNumbers.text(value);
              lines.add(
                  "      "
                      + constant
                      + ": "
                      + (random.equals(Optional.of(constant))
                          ? RANDOM.formatted(number) + "  # the mean is the deck's"
                          : number + "  # from the deck"));
            });
    lines.add("    # cross-correlation: [[E, cu, 0.6]]");
    lines.add("    # data: {file: boreholes.csv}");
  }
}
