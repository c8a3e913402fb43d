package org.aleator.truss.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Meshes;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.api.spi.Parallel;
import org.aleator.mesh.text.Faults;
import org.aleator.mesh.text.StudyInputs;
import org.aleator.mesh.text.TopLevel;
import org.aleator.truss.model.LoadCase;
import org.aleator.truss.model.Noise;
import org.aleator.truss.model.Readings;
import org.aleator.truss.model.Truss;

/** A test's file, checked: the truss, and on request its loads, readings and noise. */
public final class TrussTest {
  private static final List<String> KEYS =
      List.of(
          "version",
          "nodes",
          "bars",
          "mesh",
          "ea",
          "supports",
          "load-cases",
          "strains",
          "noise",
          "substructure",
          "estimator",
          "errors",
          "significance",
          "tolerance",
          "seed",
          "plan");

  /** The name of each unit, and the plain strain that it stands for. */
  private static final Map<String, Double> UNITS =
      new TreeMap<>(
          Map.of("strain", 1.0, "percent", 1e-2, "millistrain", 1e-3, "microstrain", 1e-6));

  private final Study study;
  private final TrussReader reader;
  private final Truss truss;
  private final String unit;
  private final List<Path> files = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Checks the top level and reads the truss. */
  public TrussTest(Study study, Meshes meshes, Parallel parallel) {
    this.study = study;
    Settings settings = study.settings();
    Faults faults = TopLevel.faults(settings, KEYS);
    faults.check(
        () ->
            settings
                .find("strains")
                .ifPresent(strains -> strains.allowKeys(List.of("file", "values", "unit"))));
    faults.check(
        () ->
            settings.find("noise").ifPresent(noise -> noise.allowKeys(List.of("strain", "load"))));
    unit =
        faults
            .read(
                () ->
                    settings
                        .find("strains")
                        .flatMap(strains -> strains.find("unit"))
                        .map(name -> name.choice(UNITS.keySet()))
                        .orElse("strain"))
            .orElse("strain");
    faults.check(() -> noise(1));
    faults.check(() -> TopLevel.seed(settings));
    Optional<TrussReader> read = faults.read(() -> reader(meshes));
    read.ifPresent(
        parts -> faults.check(() -> settings.find("load-cases").ifPresent(parts::loadCases)));
    Optional<Truss> built = read.flatMap(parts -> faults.read(() -> parts.build(parallel)));
    faults.raise();
    reader = read.orElseThrow();
    truss = built.orElseThrow();
  }

  private TrussReader reader(Meshes meshes) {
    Settings settings = study.settings();
    Optional<Mesh> mesh =
        study
            .mesh()
            .or(
                () ->
                    settings
                        .find("mesh")
                        .map(path -> located(path, () -> meshes.read(study.resolve(path)))));
    mesh.ifPresent(
        read -> {
          files.addAll(read.files());
          warnings.addAll(read.warnings());
        });
    return new TrussReader(settings, mesh);
  }

  private static <T> T located(Settings place, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw e.at(place.origin());
    }
  }

  /** Returns the test's keys. */
  public Settings settings() {
    return study.settings();
  }

  /** Returns the truss. */
  public Truss truss() {
    return truss;
  }

  /** Returns the name of the table's unit. */
  public String unitName() {
    return unit;
  }

  /** Returns the plain strain that 1 in the table stands for. */
  public double unit() {
    return UNITS.getOrDefault(unit, 1.0);
  }

  /** Returns the files read so far. */
  public List<Path> files() {
    return StudyInputs.of(study, files);
  }

  /** Returns the warnings about the input so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Reads a mapping from names to lists of loads. */
  public List<LoadCase> loadCases(Settings given) {
    return reader.loadCases(given);
  }

  /** Reads a list of bar ids as distinct indices in ascending order. */
  public int[] bars(Settings list) {
    if (list.items().isEmpty()) {
      throw list.error("The list of bars is empty.", "Name some, or remove the key.");
    }
    return list.items().stream()
        .mapToInt(id -> located(id, () -> truss.index(id.integer(Long.MIN_VALUE, Long.MAX_VALUE))))
        .distinct()
        .sorted()
        .toArray();
  }

  /** Tells whether the test has readings, rather than only a unit for them. */
  public boolean hasReadings() {
    return settings()
        .find("strains")
        .filter(strains -> strains.find("file").isPresent() || strains.find("values").isPresent())
        .isPresent();
  }

  /** Reads the strains of the load cases that have any. */
  public Readings readings() {
    Settings given = settings().get("strains");
    StrainReader table = new StrainReader(truss, loadCases(settings().get("load-cases")), unit());
    if (given.find("file").isPresent() == given.find("values").isPresent()) {
      throw given.error("'strains' needs either 'file' or 'values'.", "Give exactly one of them.");
    }
    given.find("file").map(study::resolve).ifPresent(files::add);
    Readings all =
        given
            .find("file")
            .map(path -> located(path, () -> table.fromFile(study.resolve(path))))
            .orElseGet(() -> table.fromValues(given.get("values")));
    Readings kept =
        settings()
            .find("substructure")
            .map(this::bars)
            .map(
                inside ->
                    all.without(
                        IntStream.range(0, truss.barCount())
                            .filter(bar -> Arrays.binarySearch(inside, bar) < 0)
                            .toArray()))
            .orElse(all);
    if (!(kept.rms() > 0)) {
      throw given.error(
          "There are no readings, or all are zero.",
          "Give each gauged bar's strain under each load case.");
    }
    IntPredicate read = k -> IntStream.range(0, truss.barCount()).anyMatch(bar -> kept.has(k, bar));
    kept.ofCases(read.negate())
        .cases()
        .forEach(
            unread ->
                warnings.add("Load case '" + unread.name() + "' has no readings and is left out."));
    return kept.ofCases(read);
  }

  /** Returns the noise, with a guess for the strain if the test states none. */
  public Noise noise(double guessedStrain) {
    Optional<Settings> strain = settings().find("noise").flatMap(noise -> noise.find("strain"));
    Optional<Settings> load = settings().find("noise").flatMap(noise -> noise.find("load"));
    return new Noise(
        strain
            .map(
                value ->
                    unit()
                        * between(
                            value,
                            0,
                            Double.POSITIVE_INFINITY,
                            "Give a standard deviation in the table's unit."))
            .orElse(guessedStrain),
        load.map(value -> between(value, 0, 0.3, "Give a fraction up to 0.3: 1% is 0.01."))
            .orElse(Noise.USUAL_LOAD),
        strain.isPresent(),
        load.isPresent());
  }

  /** Returns a number within limits, both included. */
  public static double between(Settings value, double least, double most, String remedy) {
    if (value.number() < least || value.number() > most) {
      throw value.error("The value " + value.text() + " is out of range.", remedy);
    }
    return value.number();
  }
}
