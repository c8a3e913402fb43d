package org.aleator.field.translation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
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

  /** No translated field has S(0) = 0, so the thesis leaves these waves out of its figures. */
  private static final int LOWEST_WAVES = 4;

  private final Correlation correlation;
  private final Settings options;
  private final String solver;
  private final ForwardMap map;
  private final double[] spectrum;
  private final Kernel kernel;

  /** Solves for a marginal, by the correlation's {@code solver}. */
  public Underlying(Correlation correlation, Marginal marginal, Study study, Parallel parallel) {
    this.correlation = correlation;
    Settings given =
        correlation
            .settings()
            .find("solver")
            .orElse(Settings.of("gradient", correlation.settings().origin()));
    options = given.isMapping() ? given : Settings.of(Map.of("name", given), given.origin());
    solver =
        options
            .find("name")
            .map(name -> name.choice(new TreeSet<>(OWN_KEYS.keySet())))
            .orElse("gradient");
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
    RadialGrid grid = grid();
    map = new ForwardMap(grid, marginal.expansion(), target(grid));
    if (!(grid.variance(map.target) > 0.5)) {
      throw options.error(
          "The solver's waves miss most of the target's variance.", "Raise 'cutoff' or 'waves'.");
    }
    double[] start =
        options
            .find("start")
            .map(file -> read(file, study))
            .orElse(Arrays.stream(map.target).map(density -> Math.max(0, density)).toArray());
    spectrum = grid.normalised(solve(grid.normalised(start), marginal, parallel));
    kernel = correlation.withSpectrum(Rows.of(grid.waves, grid::wave), spectrum);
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

  private double[] target(RadialGrid grid) {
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
  private RadialGrid grid() {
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
          && isEmptyAbove(grid, waves / 2)) {
        grid = grid.withCutoff(0.75 * grid.cutoff);
      }
      if (options.find("waves").isPresent()
          || correlation.spectrum().isEmpty()
          || 2 * waves >= MOST_WAVES
          || Math.abs(grid.variance(target(grid)) - 1) < 2e-3) {
        return grid;
      }
    }
  }

  private boolean isEmptyAbove(RadialGrid grid, int wave) {
    double[] powers = Rows.product(target(grid), grid.shells);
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
