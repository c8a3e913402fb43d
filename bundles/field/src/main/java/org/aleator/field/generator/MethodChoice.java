package org.aleator.field.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.api.spi.Covariance;
import org.aleator.api.spi.Generator;
import org.aleator.api.spi.GeneratorMethod;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.JointCovariance;
import org.aleator.field.covariance.SupportCovariance;
import org.aleator.field.grid.CirculantMethod;
import org.aleator.field.grid.GridGenerator;
import org.aleator.field.grid.GridMethod;
import org.aleator.field.grid.SpectralMethod;
import org.aleator.field.grid.WaveField;
import org.aleator.field.modes.KarhunenLoeveMethod;
import org.aleator.numerics.MemoryBudget;
import org.jspecify.annotations.Nullable;

/**
 * A study's {@code method}. It tries generators from cheap to costly until one's measured error is
 * small. The choice depends on the covariance alone, never on threads, memory or counts.
 */
public final class MethodChoice {
  private static final GeneratorMethod CHOLESKY = new CholeskyMethod();
  private static final GeneratorMethod CIRCULANT = new CirculantMethod();
  private static final GeneratorMethod VECCHIA = new VecchiaMethod();

  private static final GeneratorMethod SPECTRAL = new SpectralMethod();
  private static final GeneratorMethod MODES = new KarhunenLoeveMethod();

  /** Every built-in method. */
  public static final List<GeneratorMethod> BUILT_IN =
      Stream.concat(
              Stream.of(CHOLESKY, CIRCULANT, VECCHIA, SPECTRAL, MODES),
              GridMethod.further().stream())
          .toList();

  /**
   * The method that needs readings instead of a covariance. Regions without any take {@code auto}.
   */
  public static final String SENSING = "compressive-sensing";

  private static final String AUTO = "auto";
  private static final double GOOD_ENOUGH = 0.01;

  /** The goal for Vecchia's fewest neighbours, and for a factor whose field would warn. */
  private static final double TIGHT = 0.006;

  /** Up to this many supports, the time that the fewest neighbours save is not worth any error. */
  private static final int FEWEST_ABOVE = 50_000;

  private static final double UNUSABLE = 2;
  private static final int SMALL_GRID = 1000;
  private static final int SMALL_MESH = 2000;
  private static final int LARGEST_FULL_FACTOR = 10_000;
  private static final double MOST_WEIGHTS = 1.5e8;
  private static final double MOST_PRODUCTS = 1e11;

  /** The pairs of supports that a further Vecchia factor may take. */
  private static final double MOST_PAIRS = 1e9;

  private final Settings options;
  private final boolean sensing;
  private final @Nullable GeneratorMethod named;

  private record Attempt(GeneratorMethod method, Settings options) {}

  /** Reads {@code method}, as a name or as a mapping with {@code name} and options. */
  public MethodChoice(Settings method, List<GeneratorMethod> methods) {
    List<String> names =
        Stream.concat(Stream.of(AUTO, SENSING), methods.stream().map(GeneratorMethod::name))
            .toList();
    options = method.isMapping() ? method : Settings.of(Map.of("name", method), method.origin());
    options.allowKeys(
        Stream.concat(
                Stream.of("name", "resolution"), methods.stream().flatMap(m -> m.keys().stream()))
            .distinct()
            .toList());
    Settings given = method.isMapping() ? method.get("name") : method;
    int index = names.indexOf(given.choice(names));
    if (names.lastIndexOf(names.get(index)) != index) {
      throw given.error(
          "More than one method has the name '" + names.get(index) + "'.",
          "Rename the extension, or remove it.");
    }
    named = index < 2 ? null : methods.get(index - 2);
    sensing = index == 1;
    List<String> own = named != null ? named.keys() : sensing ? List.of("resolution") : List.of();
    options.allowKeys(Stream.concat(Stream.of("name"), own.stream()).toList());
  }

  /** Returns the method's options, if it is compressive sensing. */
  public Optional<Settings> sensing() {
    return sensing ? Optional.of(options) : Optional.empty();
  }

  /** Tells whether the method makes all the Gaussian fields of a group together. */
  public boolean isJoint() {
    return SPECTRAL.equals(named) || mixes();
  }

  /** Tells whether it then gives the variables themselves, rather than their factors. */
  public boolean mixes() {
    return MODES.equals(named) && !KarhunenLoeveMethod.basis(options).equals("separate");
  }

  /** Returns the mean that each Gaussian field must have over its region. */
  public Optional<Settings> average() {
    return named instanceof GridMethod ? options.find("average") : Optional.empty();
  }

  /** Refuses a method that cannot follow cross-spectra. */
  public void requireCrossSpectra() {
    if (!SPECTRAL.equals(named)) {
      throw options.error(
          "The "
              + (named == null ? AUTO : named.name())
              + " method does not serve 'cross-spectra'.",
          "Use 'method: spectral'.");
    }
  }

  /**
   * Prepares a generator for a {@link SupportCovariance} or a {@link JointCovariance}, and measures
   * its error.
   */
  public GaussianField prepare(Covariance covariance, Parallel parallel) {
    JointCovariance joint = JointCovariance.of(covariance);
    double quadratureError =
        joint.factors().stream()
            .distinct()
            .mapToDouble(factor -> factor.quadratureError(parallel))
            .max()
            .orElseThrow();
    SupportCovariance first = joint.factors().get(0);
    GaussianField best = null;
    List<Attempt> attempts = attempts(first);
    for (Attempt attempt : attempts) {
      if (!attempt.equals(attempts.get(0)) && isTooCostly(attempt, first)) {
        continue;
      }
      requireMemory(attempt, first);
      Generator generator = attempt.method.prepare(covariance, attempt.options, parallel);
      double error =
          ErrorProbe.measure(
              covariance,
              generator,
              joint.isCoherent() ? first.size() : covariance.size(),
              parallel);
      if (generator instanceof GridGenerator grid && grid.field() instanceof WaveField waves) {
        // The probe has no target for what cross-spectra give.
        error = Math.max(error, waves.crossError(grid.restored()));
      }
      if (error < UNUSABLE && (best == null || error < best.generatorError())) {
        best =
            new GaussianField(covariance, attempt.method.name(), generator, error, quadratureError);
        if (error <= goal(attempt, error + quadratureError)) {
          break;
        }
      }
    }
    if (best == null) {
      throw options.error(
          "The "
              + options.get("name").text()
              + " method fails for this correlation: its covariances are off by more than the"
              + " variance. A sum of waves does so if theta is far longer than the mesh.",
          "Use 'method: auto' or 'circulant'.");
    }
    return best;
  }

  /** Returns the generator's error at which the search ends. */
  private static double goal(Attempt attempt, double wholeError) {
    boolean tight =
        attempt.method.equals(VECCHIA)
            && (VecchiaMethod.neighbours(attempt.options) == VecchiaMethod.FEWEST_NEIGHBOURS
                || wholeError > GaussianField.WARNS_ABOVE);
    return tight ? TIGHT : GOOD_ENOUGH;
  }

  /** The rank of a smooth kernel's factor, or of one cut short, is not known beforehand. */
  private void requireMemory(Attempt attempt, SupportCovariance covariance) {
    double count = covariance.size();
    double weights = 0;
    if (attempt.method.equals(VECCHIA)) {
      weights = count * Math.min(count / 2, VecchiaMethod.neighbours(attempt.options));
    } else if (attempt.method.equals(CHOLESKY)
        && !covariance.kernel().isSmooth()
        && attempt.options.find("tolerance").isEmpty()) {
      double rank =
          Math.min(count, attempt.options.find("rank").map(Settings::positive).orElse(count));
      weights = rank * (count - rank / 2);
    }
    MemoryBudget.require(
        Double.BYTES * weights,
        options,
        "The " + attempt.method.name() + " factor of " + covariance.size() + " elements",
        named == null ? "use a coarser mesh" : "use 'method: auto'");
  }

  private List<Attempt> attempts(SupportCovariance covariance) {
    int count = covariance.size();
    if (named != null) {
      boolean open = named.equals(VECCHIA) && options.find("neighbours").isEmpty();
      return open ? growingVecchia(covariance) : List.of(new Attempt(named, options));
    }
    List<Attempt> attempts = new ArrayList<>();
    if (count > SMALL_GRID && covariance.lattice().isPresent()) {
      attempts.add(new Attempt(CIRCULANT, options.with("padding", 4)));
    }
    if (count <= SMALL_MESH) {
      attempts.add(new Attempt(CHOLESKY, options));
      return attempts;
    }
    int firstVecchia = attempts.size();
    attempts.addAll(growingVecchia(covariance));
    if (count <= LARGEST_FULL_FACTOR || covariance.kernel().isSmooth()) {
      double rank =
          count <= LARGEST_FULL_FACTOR
              ? count
              : Math.min(MOST_WEIGHTS / count, Math.sqrt(MOST_PRODUCTS / count));
      Attempt factor =
          new Attempt(
              CHOLESKY, options.with("tolerance", 1e-3).with("rank", Math.max(1, (int) rank)));
      int vecchiaTries = covariance.kernel().isSmooth() || count <= LARGEST_FULL_FACTOR / 3 ? 1 : 2;
      attempts.add(firstVecchia + vecchiaTries, factor);
    }
    return attempts;
  }

  /** Twice the fewest neighbours are tried at any cost. */
  private static boolean isTooCostly(Attempt attempt, SupportCovariance covariance) {
    if (!attempt.method.equals(VECCHIA)) {
      return false;
    }
    int neighbours = VecchiaMethod.neighbours(attempt.options);
    return neighbours > 2 * VecchiaMethod.FEWEST_NEIGHBOURS
        && Neighbours.pairs(covariance, neighbours) > MOST_PAIRS;
  }

  private List<Attempt> growingVecchia(SupportCovariance covariance) {
    // In 3D the fewest seldom meet their goal.
    boolean quick = covariance.size() > FEWEST_ABOVE && covariance.places().space().dimension() < 3;
    int fewest = VecchiaMethod.FEWEST_NEIGHBOURS;
    return IntStream.of(fewest, 2 * fewest, 4 * fewest, 8 * fewest, 16 * fewest)
        .skip(quick ? 0 : 1)
        .mapToObj(neighbours -> new Attempt(VECCHIA, options.with("neighbours", neighbours)))
        .toList();
  }
}
