package org.aleator.field.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Mesh;
import org.aleator.api.Meshes;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.field.marginal.Distribution;
import org.aleator.mesh.geometry.Grid;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.geometry.StudyMesh;
import org.aleator.mesh.site.Quantity;
import org.aleator.mesh.site.Reading;
import org.aleator.mesh.site.SiteData;
import org.aleator.mesh.text.TopLevel;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/**
 * A request to fit, read: its choices, and its readings in the coordinates of the study that will
 * be written.
 */
final class Site {
  static final String AUTO = "auto";
  private static final List<String> KEYS =
      List.of(
          "version",
          "data",
          "mesh",
          "grid",
          "seed",
          "properties",
          "distribution",
          "trend",
          "model");

  /** By dimension, the cells of the grid that stands in for a mesh. */
  private static final List<List<Integer>> CELLS =
      List.of(List.of(200), List.of(60, 60), List.of(12, 12, 40));

  final Settings settings;
  final SiteData data;
  final Space space;
  final List<Quantity> quantities = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final List<Path> inputs = new ArrayList<>();

  /** The study's {@code mesh} or {@code grid}; empty for a host's own mesh. */
  final Map<String, Object> ground = new LinkedHashMap<>();

  /** Whether the ground is a grid around the readings, for want of a mesh. */
  final boolean boxed;

  final String distribution;
  final String trend;
  final String model;

  Site(Study request, Meshes meshes) {
    settings = request.settings();
    TopLevel.faults(settings, KEYS).raise();
    distribution = choice("distribution", Candidate.FAMILIES);
    trend = choice("trend", Sample.TRENDS);
    model = choice("model", Structure.MODELS);
    boxed =
        request.mesh().isEmpty()
            && settings.find("mesh").isEmpty()
            && settings.find("grid").isEmpty();
    Optional<Mesh> mesh = boxed ? Optional.empty() : Optional.of(StudyMesh.of(request, meshes));
    Optional<Space> own = mesh.map(Space::of);
    List<Settings> wanted =
        settings
            .find("properties")
            .map(names -> names.isList() ? names.items() : List.of(names))
            .orElse(List.of());
    data =
        new SiteData(
            settings.get("data"),
            request,
            own,
            wanted.stream().map(Settings::text).distinct().toList(),
            List.of());
    warnings.addAll(data.warnings());
    for (Quantity quantity : data.quantities()) {
      Distribution.requireName(quantity.name(), data.settings());
      quantities.add(
          List.of("normal", "gumbel").contains(distribution)
              ? quantity
              : quantity.withoutStrayZeros(warnings));
    }
    for (Settings name : wanted) {
      if (quantities.stream().noneMatch(quantity -> quantity.name().equals(name.text()))) {
        throw name.error(
            "There is no reading of '" + name.text() + "'.", "Name a column that has readings.");
      }
    }
    inputs.addAll(data.files());
    mesh.ifPresent(given -> inputs.addAll(given.files()));
    if (!settings.origin().file().isEmpty()) {
      inputs.add(Path.of(settings.origin().file()));
    }
    if (request.mesh().isEmpty()) {
      settings
          .find("mesh")
          .ifPresent(
              file ->
                  ground.put(
                      "mesh", request.resolve(file).toAbsolutePath().normalize().toString()));
      settings.find("grid").ifPresent(grid -> ground.put("grid", grid));
    }
    space = own.isPresent() ? own.get() : box();
  }

  private String choice(String key, List<String> names) {
    return settings
        .find(key)
        .map(value -> value.choice(Stream.concat(Stream.of(AUTO), names.stream()).toList()))
        .orElse(AUTO);
  }

  /** Lays a grid around the readings. The axes along which they spread become its x, y and z. */
  private Space box() {
    List<DoubleSummaryStatistics> ranges =
        IntStream.range(0, 3)
            .mapToObj(
                axis ->
                    quantities.stream()
                        .flatMap(each -> each.readings().stream())
                        .mapToDouble(each -> each.position()[axis])
                        .summaryStatistics())
            .toList();
    double[] sizes = Rows.of(3, axis -> ranges.get(axis).getMax() - ranges.get(axis).getMin());
    double longest = Arrays.stream(sizes).max().orElseThrow();
    int[] axes =
        longest > 0
            ? IntStream.range(0, 3).filter(axis -> sizes[axis] > 1e-6 * longest).toArray()
            : new int[] {2};
    quantities.replaceAll(
        quantity ->
            quantity.with(
                quantity.readings().stream()
                    .map(
                        each -> {
                          double[] at = Arrays.copyOf(Rows.pick(each.position(), axes), 3);
                          return new Reading(at[0], at[1], at[2], each.value(), each.origin());
                        })
                    .toList()));
    ground.put(
        "grid",
        Figures.map(
            "origin", Figures.list(Rows.of(axes.length, k -> ranges.get(axes[k]).getMin())),
            "size", Figures.list(Rows.of(axes.length, k -> longest > 0 ? sizes[axes[k]] : 1)),
            "cells", CELLS.get(axes.length - 1)));
    if (axes[axes.length - 1] >= axes.length && longest > 0) {
      warnings.add(
          "The readings spread only along "
              + Arrays.stream(axes).mapToObj(Space::axisName).collect(Collectors.joining(" and "))
              + ", which the study's grid calls "
              + (axes.length == 1 ? "x" : "x and y")
              + ". Give a mesh to keep them in its coordinates.");
    }
    return Space.of(Grid.of(Settings.of(ground).get("grid")));
  }
}
