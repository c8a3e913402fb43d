package org.aleator.field.translation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.api.spi.Parallel;
import org.aleator.field.correlation.Correlation;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.correlation.WaveTable;
import org.aleator.field.marginal.Marginal;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Rows;

/** The Gaussian spectrum that comes nearest to a property's target once it is translated. */
public final class Underlying {
  private static final Map<String, List<String>> OWN_KEYS =
      Map.of(
          "gradient",
          List.of(),
          "none",
          List.of(),
          "perturbation",
          List.of("runs", "samples"),
          "shi-deodatis",
          List.of("runs"),
          "yamazaki-shinozuka",
          List.of("runs", "exponent"),
          "deodatis-micaletti",
          List.of("runs", "exponent"));

  private static final int USUAL_WAVES = 256;
  private static final int MOST_WAVES = 2048;
  private static final int MOST_STEPS = 2000;

  /** How far the waves may leave the target's correlation before any translation. */
  private static final double RESOLVED = 0.02;

  /** No translated field has S(0) = 0, so the thesis leaves these waves out of its figures. */
  private static final int LOWEST_WAVES = 4;

  private final Settings options;
  private final String solver;
  private final ForwardMap map;
  private final double[] spectrum;
  private final Kernel kernel;

  private Underlying(
      Correlation correlation,
      Settings options,
      RadialGrid grid,
      Marginal marginal,
      Study study,
      Parallel parallel) {
    this.options = options;
    solver = name(options);
    map = new ForwardMap(grid, marginal.expansion(), target(correlation, grid));
    double[] start =
        options
            .find("start")
            .map(file -> read(file, study))
            .orElse(Arrays.stream(map.target).map(density -> Math.max(0, density)).toArray());
    spectrum = grid.normalised(solve(grid.normalised(start), marginal, parallel));
    kernel = correlation.withSpectrum(Rows.of(grid.waves, grid::wave), spectrum);
  }

  /**
   * Solves for a marginal by the correlation's {@code solver}. Without one, it is empty if the
   * target spans too many scales.
   */
  public static Optional<Underlying> of(
      Correlation correlation, Marginal marginal, Study study, Parallel parallel) {
    Optional<Settings> asked = correlation.settings().find("solver");
    Settings given = asked.orElse(Settings.of("gradient", correlation.settings().origin()));
    Settings options =
        given.isMapping() ? given : Settings.of(Map.of("name", given), given.origin());
    String solver = name(options);
    options.allowKeys(
        Stream.concat(
                Stream.of("name", "waves", "cutoff", "start"),
                OWN_KEYS.getOrDefault(solver, List.of()).stream())
            .toList());
    if (!correlation.isRadial()
        || (correlation.dimension() > 1
            && !List.of("gradient", "none", "perturbation").contains(solver))) {
      throw given.error(
          "The "
              + solver
              + " solver does not serve "
              + (correlation.isRadial()
                  ? "2D or 3D."
                  : "a nugget, or the separable and layered models."),
          "Remove 'solver'.");
    }
    RadialGrid grid = grid(correlation, options);
    double gap = unresolved(correlation, grid);
    if (gap > RESOLVED && asked.isPresent()) {
      throw given.error(
          "The solver's "
              + grid.waves
              + " waves up to "
              + Figures.text(grid.cutoff)
              + " miss the target's correlation by "
              + Figures.text(gap, 2)
              + " even before translation.",
          "Raise 'waves' or 'cutoff', or remove 'solver' to correct it lag by lag.");
    }
    return gap > RESOLVED
        ? Optional.empty()
        : Optional.of(new Underlying(correlation, options, grid, marginal, study, parallel));
  }

  private static String name(Settings options) {
    return options
        .find("name")
        .map(name -> name.choice(new TreeSet<>(OWN_KEYS.keySet())))
        .orElse("gradient");
  }

  private static double unresolved(Correlation correlation, RadialGrid grid) {
    double[] covariances = grid.covariances(target(correlation, grid));
    // Between the lags, the waves must also follow the steep start of a rough correlation.
    double start =
        Math.abs(
            Functions.evenCubic(covariances, 0.5)
                - correlation.at(grid.lag(1) / 2 / correlation.scale()));
    return IntStream.range(0, covariances.length)
        .mapToDouble(
            m -> Math.abs(covariances[m] - correlation.at(grid.lag(m) / correlation.scale())))
        .reduce(start, Math::max);
  }

  private double[] read(Settings file, Study study) {
    WaveTable table = WaveTable.ofSpectrum(file, study);
    double[] start = Rows.of(map.grid.waves, j -> table.within("S", map.grid.wave(j)));
    if (!(map.grid.variance(start) > 0)) {
      throw file.error(
          "The start has no variance below the cutoff.", "Use the file of a similar study.");
    }
    return start;
  }

  private static double[] target(Correlation correlation, RadialGrid grid) {
    return correlation
        .spectrum()
        .map(stated -> Rows.of(grid.waves, j -> stated.density(grid.wave(j))))
        .orElseGet(
            () ->
                grid.spectrum(
                    Rows.of(
                        2 * grid.waves, m -> correlation.at(grid.lag(m) / correlation.scale()))));
  }

  /**
   * Unless told, it ends about half as far again as the target does, and has waves enough for its
   * peaks.
   */
  private static RadialGrid grid(Correlation correlation, Settings options) {
    for (int waves =
            options
                .find("waves")
                .map(value -> (int) value.integer(16, MOST_WAVES))
                .orElse(USUAL_WAVES);
        ;
        waves *= 2) {
      double widest =
          correlation.spectrum().isPresent()
              ? 1.5 * correlation.spectrum().get().cutoff()
              : waves * Math.PI / (2 * correlation.scale() * correlation.kernel().reach(1e-3));
      RadialGrid grid =
          new RadialGrid(
              correlation.dimension(),
              waves,
              options.find("cutoff").map(Settings::positive).orElse(widest));
      while (options.find("cutoff").isEmpty()
          && grid.cutoff > 1e-6 * widest
          && isEmptyAbove(correlation, grid, waves / 2)) {
        grid = grid.withCutoff(0.75 * grid.cutoff);
      }
      if (options.find("waves").isPresent()
          || correlation.spectrum().isEmpty()
          || 2 * waves >= MOST_WAVES
          || unresolved(correlation, grid) < RESOLVED / 4) {
        return grid;
      }
    }
  }

  private static boolean isEmptyAbove(Correlation correlation, RadialGrid grid, int wave) {
    double[] powers = Rows.product(target(correlation, grid), grid.shells);
    return Math.abs(Arrays.stream(powers, wave, powers.length).sum())
            < (correlation.spectrum().isPresent() ? 1e-5 : 0.02)
        && Math.abs(Arrays.stream(powers, wave, wave + wave / 4).sum()) < 2e-3;
  }

  private double[] solve(double[] start, Marginal marginal, Parallel parallel) {
    if (solver.equals("none")) {
      return start;
    }
    if (solver.equals("gradient")) {
      return Descent.minimise(
          options.find("start").isPresent() ? start : map.inverse(),
          map::error,
          map::slope,
          map::nearestValid,
          MOST_STEPS);
    }
    SampleSolvers solvers = new SampleSolvers(map, marginal.standardTranslation());
    int samples = options.find("samples").map(value -> (int) value.integer(1, 10_000)).orElse(60);
    boolean byRank = solver.equals("deodatis-micaletti");
    double exponent = options.find("exponent").map(Settings::positive).orElse(byRank ? 0.3 : 1);
    double[][] runs =
        new double
            [options
                .find("runs")
                .map(value -> (int) value.integer(1, 10_000))
                .orElse(isSearch() ? 10 : 100)]
            [];
    // The runs do not take the study's seed, so that every seed samples one field.
    parallel.forEach(
        "Searching for the Gaussian spectrum",
        runs.length,
        run -> {
          RandomGenerator random = new SplittableRandom(run);
          runs[run] =
              map.grid.normalised(
                  switch (solver) {
                    case "perturbation" -> solvers.perturbation(start, samples, random);
                    case "shi-deodatis" -> solvers.threePoints(start, random);
                    default -> solvers.ratios(start, exponent, byRank, random);
                  });
        });
    double[] sum = new double[start.length];
    Rows.addCombination(sum, sum.length, Rows.of(runs.length, run -> 1), runs);
    return sum;
  }

  /** Tells whether the spectrum is the best there is, rather than what another solver reached. */
  public boolean isBest() {
    return solver.equals("gradient");
  }

  /** Tells whether the thesis's random search was asked for. */
  public boolean isSearch() {
    return solver.equals("perturbation");
  }

  /** Returns the Gaussian field's kernel. */
  public Kernel kernel() {
    return kernel;
  }

  /** Returns eq. 3.16 without the lowest waves. */
  public double error() {
    return map.grid.error(map.of(spectrum), map.target, LOWEST_WAVES);
  }

  /** Tells whether the target needs a Gaussian spectrum that is negative somewhere. */
  public boolean needsNegativePower() {
    return map.grid.variance(
            Arrays.stream(map.inverse()).map(density -> Math.max(0, -density)).toArray())
        > 1e-4;
  }

  /** Returns what {@code summary.json} says about it. */
  public Map<String, Object> summary() {
    return Figures.map(
        "solver",
        solver,
        "waves",
        map.grid.waves,
        "cutoff",
        map.grid.cutoff,
        "error",
        error(),
        "error-of-all-waves",
        map.error(spectrum),
        "uncorrected-error",
        map.grid.error(map.of(map.target), map.target, LOWEST_WAVES));
  }

  /** Returns a header, and each wave's Gaussian, target and achieved density. */
  public List<List<Object>> table() {
    double[] achieved = map.of(spectrum);
    return Stream.concat(
            Stream.of(List.<Object>of("k", "S", "target", "achieved")),
            IntStream.range(0, spectrum.length)
                .mapToObj(
                    j ->
                        List.<Object>of(map.grid.wave(j), spectrum[j], map.target[j], achieved[j])))
        .toList();
  }
}
