package org.aleator.field;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aleator.api.Execution;
import org.aleator.api.InputException;
import org.aleator.api.Layout;
import org.aleator.api.Mesh;
import org.aleator.api.Meshes;
import org.aleator.api.RandomField;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.field.correlation.KernelRepair;
import org.aleator.field.generator.MethodChoice;
import org.aleator.field.generator.Source;
import org.aleator.field.sampling.Design;
import org.aleator.field.sampling.Sampling;
import org.aleator.field.support.Places;
import org.aleator.field.support.Support;
import org.aleator.mesh.geometry.Grid;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.geometry.StudyMesh;
import org.aleator.mesh.text.Faults;
import org.aleator.mesh.text.StudyInputs;
import org.aleator.mesh.text.TopLevel;
import org.aleator.numerics.Figures;
import org.aleator.numerics.MemoryBudget;
import org.aleator.numerics.WorkerPool;
import org.aleator.numerics.Workers;

/** Checks a study's top level, and prepares its field region by region. */
final class FieldBuilder {
  private static final List<String> KEYS =
      List.of(
          "version",
          "mesh",
          "grid",
          "seed",
          "realizations",
          "support",
          "method",
          "sampling",
          "regions",
          "excursions",
          "deck",
          "solver",
          "reliability");

  /** The least that the mesh, the layout and a generator hold for an element. */
  private static final int BYTES_PER_ROW = 150;

  private final Study study;
  private final Settings settings;
  private final long seed;
  private final int realizations;
  private final Support support;
  private final MethodChoice method;
  private final Sampling sampling;

  private final Extensions.Lease lease;
  private final Mesh mesh;
  private final Space space;
  private final List<RegionSpec> specs;

  FieldBuilder(Study study, Meshes meshes, Extensions.Lease lease) {
    this.lease = lease;
    this.study = study;
    settings = study.settings();
    Faults faults = TopLevel.faults(settings, KEYS);
    seed = faults.read(() -> TopLevel.seed(settings)).orElse(0L);
    realizations = faults.read(() -> TopLevel.realizations(settings)).orElse(1);
    support =
        faults
            .read(() -> settings.find("support").map(Support::of).orElse(Support.AVERAGE))
            .orElse(Support.AVERAGE);
    Optional<Sampling> sampled =
        faults.read(
            () ->
                new Sampling(
                    settings.find("sampling").orElse(Settings.of("random")), seed, realizations));
    Optional<MethodChoice> chosen =
        faults.read(
            () ->
                new MethodChoice(
                    settings.find("method").orElse(Settings.of("auto")), lease.methods));
    boolean sensing = chosen.flatMap(MethodChoice::sensing).isPresent();
    Optional<Mesh> read = faults.read(() -> StudyMesh.of(study, meshes));
    if (read.isEmpty()) {
      errorsWithoutMesh(sensing).forEach(faults::add);
      faults.raise();
    }
    mesh = read.orElseThrow();
    space = Space.of(mesh);
    faults.check(() -> RegionAssignment.of(mesh, settings.get("regions")));
    specs = faults.finish(() -> specs(space, sensing));
    sampling = sampled.orElseThrow();
    method = chosen.orElseThrow();
  }

  private List<RegionSpec> specs(Space within, boolean sensing) {
    Settings regions = settings.get("regions");
    if (regions.keys().isEmpty()) {
      throw regions.error("The study has no regions.", "Add one; 'all' stands for the whole mesh.");
    }
    return Faults.each(
        regions.keys(), name -> RegionSpec.of(name, study, lease.models, within, sensing));
  }

  /** Returns the regions' errors that hold whether the mesh turns out to be 1D, 2D or 3D. */
  private List<InputException> errorsWithoutMesh(boolean sensing) {
    List<List<InputException>> trials = new ArrayList<>();
    for (int axes = 1; axes <= 3; axes++) {
      List<Integer> ones = Collections.nCopies(axes, 1);
      try {
        specs(Space.of(Grid.of(Settings.of(Map.of("size", ones, "cells", ones)))), sensing);
        return List.of();
      } catch (InputException e) {
        trials.add(e.errors());
      }
    }
    return trials.get(0).stream()
        .filter(
            error ->
                trials.stream()
                    .allMatch(
                        trial ->
                            trial.stream()
                                .anyMatch(
                                    other ->
                                        Objects.equals(other.getMessage(), error.getMessage()))))
        .toList();
  }

  RandomField build(WorkerPool pool, Execution execution) {
    Settings regions = settings.get("regions");
    List<String> properties =
        specs.stream().flatMap(spec -> spec.properties().stream()).distinct().toList();
    MemoryBudget.require(
        mesh.elementCount() * (BYTES_PER_ROW + 2.0 * Double.BYTES * properties.size()),
        settings,
        "A field on " + Figures.count(mesh.elementCount(), "element"),
        "use a coarser mesh");
    Workers workers = pool.workers(execution);
    RowLayout layout = new RowLayout(mesh, regions, support, workers);
    List<String> warnings = new ArrayList<>(mesh.warnings());
    warnings.addAll(layout.warnings());
    for (RegionSpec spec : specs) {
      spec.data()
          .ifPresent(
              data -> {
                int[] assigned = RegionAssignment.of(mesh, regions);
                int own = regions.keys().indexOf(spec.name());
                data.confine(spec.name(), mesh, element -> assigned[element] == own);
                warnings.addAll(data.warnings());
              });
    }
    RegionBuilder.Context context =
        new RegionBuilder.Context(
            study, seed, support, method, new KernelRepair(space), properties, workers, warnings);

    double[][] constants = new double[properties.size()][layout.rowCount()];
    Arrays.stream(constants).forEach(values -> Arrays.fill(values, Double.NaN));
    Map<String, RegionBuilder> builders = new LinkedHashMap<>();
    Faults faults = new Faults();
    for (int region = 0; region < specs.size(); region++) {
      RegionSpec spec = specs.get(region);
      int[] rows = layout.rowsOf(region);
      if (rows.length == 0) {
        throw regions
            .get(spec.name())
            .error(
                "Every node of region '" + spec.name() + "' belongs to an earlier region.",
                "List it first, or remove it.");
      }
      spec.constants()
          .forEach(
              (name, value) ->
                  Arrays.stream(rows)
                      .forEach(row -> constants[properties.indexOf(name)][row] = value));
      faults.check(
          () ->
              builders.put(
                  spec.name(),
                  new RegionBuilder(spec, new Places(layout, rows, support), context)));
    }
    faults.raise();
    // By name, so that the order of a host's map does not move its normals.
    List<Group> groups =
        new TreeMap<>(builders)
            .values().stream().flatMap(builder -> builder.build().stream()).toList();
    List<Source.Draw> draws =
        groups.stream().flatMap(group -> group.source.draws().stream()).toList();
    Design design =
        sampling.design(
            draws.stream().map(Source.Draw::stream).toList(),
            draws.stream().mapToInt(Source.Draw::count).toArray());
    warnings.addAll(design.warnings());
    FieldFacts facts =
        new FieldFacts(
            study,
            properties,
            layout,
            realizations,
            StudyInputs.of(study, inputs(mesh, specs)),
            specs.stream()
                .flatMap(spec -> spec.data().stream())
                .flatMap(data -> data.quantities().stream())
                .toList(),
            warnings.stream().distinct().toList(),
            summary(builders, layout, properties, design));
    lease.check();
    return new PreparedField(facts, groups, design, constants, pool, lease);
  }

  private static List<Path> inputs(Mesh mesh, List<RegionSpec> specs) {
    return Stream.concat(
            mesh.files().stream(),
            specs.stream()
                .flatMap(spec -> spec.data().stream())
                .flatMap(data -> data.files().stream()))
        .toList();
  }

  private Map<String, Object> summary(
      Map<String, RegionBuilder> builders, Layout layout, List<String> properties, Design design) {
    Map<String, Object> regions = new LinkedHashMap<>();
    builders.forEach((name, builder) -> regions.put(name, builder.summary().asMap()));
    Map<String, Object> summary =
        new LinkedHashMap<>(
            Figures.map(
                "seed",
                seed,
                "support",
                support.key(),
                "sampling",
                sampling.name(),
                "set-size",
                design.setSize(),
                "rows",
                layout.rowCount(),
                "properties",
                properties));
    summary.putAll(
        RegionSummary.overview(builders.values().stream().map(RegionBuilder::summary).toList()));
    summary.put("regions", Collections.unmodifiableMap(regions));
    return Collections.unmodifiableMap(summary);
  }
}
