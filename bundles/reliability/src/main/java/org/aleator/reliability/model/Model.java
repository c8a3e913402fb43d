package org.aleator.reliability.model;

import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Execution;
import org.aleator.api.InputException;
import org.aleator.api.LoadHistories;
import org.aleator.api.RandomField;
import org.aleator.api.Scenario;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.api.spi.Parallel;
import org.aleator.mesh.text.Faults;
import org.aleator.mesh.text.TopLevel;
import org.aleator.numerics.Figures;
import org.aleator.numerics.NormalStream;

/**
 * The map from standard normals to a scenario. Its <em>blocks</em> of normals are the field's, the
 * histories', the variables' and the identified bars'.
 */
public final class Model {
  /** What a variable may be called. */
  public static final String NAME = "[A-Za-z][A-Za-z0-9_-]*";

  /** The blocks' names, in order. */
  public static final List<String> BLOCKS = List.of("field", "histories", "variables", "bars");

  static final int FIELD = 0;
  static final int HISTORIES = 1;
  static final int FIRST_SCALARS = 2;

  private static final List<String> KEYS =
      List.of(
          "method",
          "samples",
          "target-cov",
          "runs",
          "fails-above",
          "fails-below",
          "variables",
          "correlation",
          "histories",
          "command",
          "calculix",
          "library",
          "service",
          "truss",
          "format",
          "files",
          "outputs",
          "gradient",
          "timeout");

  public final Study study;

  /** The study's {@code reliability}. */
  public final Settings options;

  public final Services services;
  public final long seed;
  public final Optional<RandomField> field;
  public final Optional<LoadHistories> histories;
  public final Optional<TrussInput> truss;
  public final List<String> variables;
  public final Limit limit;
  public final List<String> warnings;

  final List<Scalars> scalars = new ArrayList<>();
  final Map<String, Place> places = new HashMap<>();

  private final int[] counts;

  /** Where a variable is among the {@link #scalars}. */
  record Place(int group, int position) {}

  /** Checks a study, and prepares all that is random in it. */
  public Model(Study study, Services services, Execution execution, Parallel parallel) {
    this.study = study;
    this.services = services;
    Settings settings = study.settings();
    boolean hasField =
        study.mesh().isPresent()
            || Stream.of("regions", "mesh", "grid").anyMatch(key -> settings.find(key).isPresent());
    Faults faults =
        TopLevel.faults(
            settings,
            hasField
                ? settings.keys()
                : List.of("version", "seed", "sampling", "reliability", "regions", "mesh", "grid"));
    if (settings.find("reliability").isEmpty()) {
      faults.add(
          settings.error(
              "The study has no 'reliability'.",
              "Add one, like 'reliability: {method: monte-carlo, samples: 1000, command: [python3,"
                  + " solve.py], fails-above: 0.02}'."));
      faults.raise();
    }
    options = settings.get("reliability");
    faults.check(() -> options.allowKeys(KEYS));
    seed = faults.read(() -> TopLevel.seed(settings)).orElse(0L);
    List<String> found = new ArrayList<>();
    Optional<Variables> named = faults.read(() -> new Variables(study, options, found));
    Optional<Limit> limited =
        named.flatMap(own -> faults.read(() -> new Limit(options, own.names())));
    truss =
        faults
            .read(
                () ->
                    options
                        .find("truss")
                        .map(given -> new TrussInput(study, given, services, parallel)))
            .flatMap(own -> own);
    field =
        hasField
            ? faults.read(() -> services.fields().open(fieldStudy(), execution))
            : Optional.empty();
    histories =
        faults.finish(
            () -> options.find("histories").map(given -> openHistories(given, execution)));
    limit = limited.orElseThrow();
    scalars.add(named.orElseThrow());
    truss.flatMap(input -> input.identified(parallel, found)).ifPresent(scalars::add);
    field.ifPresent(own -> found.addAll(own.warnings()));
    histories.ifPresent(own -> found.addAll(own.warnings()));
    warnings = List.copyOf(found);
    variables = scalars.stream().flatMap(group -> group.names().stream()).toList();
    for (int group = 0; group < scalars.size(); group++) {
      List<String> names = scalars.get(group).names();
      for (int k = 0; k < names.size(); k++) {
        places.put(names.get(k), new Place(group, k));
      }
    }
    counts =
        IntStream.concat(
                IntStream.of(
                    field.map(RandomField::normalCount).orElse(0),
                    histories.map(LoadHistories::normalCount).orElse(0)),
                scalars.stream().mapToInt(Scalars::normalCount))
            .toArray();
    check();
  }

  /** The methods balance all blocks together, so the field itself is sampled at random. */
  private Study fieldStudy() {
    Study plain = study.with("sampling", "random");
    Optional<Settings> deck = options.find("calculix").flatMap(calculix -> calculix.find("deck"));
    return deck.map(
            file ->
                plain.with(
                    "deck",
                    study.settings().find("deck").orElse(Settings.of(Map.of())).with("file", file)))
        .orElse(plain);
  }

  private LoadHistories openHistories(Settings given, Execution execution) {
    try {
      return services.histories().open(historyStudy(given).with("seed", seed), execution);
    } catch (InputException e) {
      throw e.at(given.origin());
    }
  }

  private Study historyStudy(Settings given) {
    return given.isMapping()
        ? Study.of(given.with("version", 1), folder())
        : services.histories().read(study.resolve(given));
  }

  private void check() {
    Set<String> names = new HashSet<>();
    Stream.of(
            field.map(RandomField::properties).orElse(List.of()),
            histories.map(LoadHistories::channels).orElse(List.of()),
            variables)
        .flatMap(List::stream)
        .filter(name -> !names.add(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw options.error(
                  "'" + name + "' names two of the properties, channels and variables.",
                  "Rename one.");
            });
    if (normalCount() == 0) {
      throw options.error(
          "Nothing in the study is random.", "Give a property or a variable a distribution.");
    }
  }

  /**
   * Tells whether a value is a variable's name, and refuses one that is neither that nor a number.
   */
  public static boolean namesVariable(Settings value, List<String> variables) {
    if (!variables.isEmpty() && value.text().matches(NAME)) {
      return variables.contains(value.choice(variables));
    }
    return !Double.isFinite(value.number());
  }

  /** Returns the absolute folder that the study's paths start from. */
  public Path folder() {
    return study.resolve(Settings.of(".")).toAbsolutePath().normalize();
  }

  /** Returns the number of normals in each block. */
  public int[] counts() {
    return counts.clone();
  }

  /** Returns the number of normals. */
  public int normalCount() {
    return Arrays.stream(counts).sum();
  }

  /** Returns the number of the field's normals. */
  public int fieldNormalCount() {
    return counts[FIELD];
  }

  /** Returns a trial's scenario. */
  public Scenario scenario(Trial trial) {
    return new LazyScenario(this, trial);
  }

  /** Returns all of a trial's normals, which must not be changed. */
  public double[] normals(Trial trial) {
    if (trial.index < 0) {
      return trial.normals;
    }
    DoubleBuffer all = DoubleBuffer.wrap(new double[normalCount()]);
    IntStream.range(0, counts.length).forEach(block -> all.put(normals(trial, block)));
    return all.array();
  }

  double[] normals(Trial trial, int block) {
    if (trial.index < 0) {
      int first = Arrays.stream(counts, 0, block).sum();
      return Arrays.copyOfRange(trial.normals, first, first + counts[block]);
    }
    double[] normals = new double[counts[block]];
    if (block == FIELD) {
      return field.map(own -> own.normals(trial.index)).orElse(normals);
    }
    if (block == HISTORIES) {
      return histories.map(own -> own.normals(trial.index)).orElse(normals);
    }
    stream(BLOCKS.get(block)).fill(trial.index, normals);
    return normals;
  }

  /**
   * Returns a few digits that change with the map from normals to scenarios, but not with a
   * machine's rounding.
   */
  public String probe() {
    Scenario first = scenario(Trial.of(0));
    Stream<double[]> parts =
        Stream.of(
                field.stream()
                    .flatMap(own -> own.properties().stream())
                    .map(name -> first.field().values(name)),
                histories.stream()
                    .flatMap(own -> own.channels().stream())
                    .map(name -> first.history().values(name)),
                Stream.of(variables.stream().mapToDouble(first::variable).toArray()))
            .flatMap(part -> part);
    return normalCount()
        + "-"
        + Integer.toHexString(
            parts
                .map(
                    values ->
                        Figures.text(
                            IntStream.range(0, values.length)
                                .mapToDouble(k -> Math.abs(values[k]) * (1 + k % 7))
                                .filter(Double::isFinite)
                                .sum(),
                            5))
                .toList()
                .hashCode());
  }

  /**
   * Returns a stream that is independent of the field's, of the histories', and of those for other
   * purposes.
   */
  public NormalStream stream(String purpose) {
    return new NormalStream(seed, "", "reliability", purpose);
  }

  /**
   * Returns a response's gradient by the field's normals, from its derivatives by the properties.
   */
  public double[] adjoint(Trial trial, Map<String, double[]> derivatives) {
    return field.map(own -> own.adjoint(normals(trial, FIELD), derivatives)).orElse(new double[0]);
  }
}
