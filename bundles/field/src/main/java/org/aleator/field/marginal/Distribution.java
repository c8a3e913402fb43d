package org.aleator.field.marginal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.text.Faults;
import org.aleator.numerics.Figures;

/** A property's distribution as the study gives it: a family and the trends of its moments. */
public final class Distribution {
  private static final List<String> COMMON =
      List.of("distribution", "mean", "std", "cov", "correlation", "spectrum");

  /** A name that every file system, and every output format, can hold. */
  private static final Pattern PROPERTY_NAME =
      Pattern.compile("(?U)[^\\p{Cc}\\s./\\\\:*?\"<>|][^\\p{Cc}/\\\\:*?\"<>|]{0,59}");

  private static final Set<String> RESERVED = Set.of("id", "region", "element-id", "node-id");
  private static final Map<String, List<String>> OWN_KEYS = new LinkedHashMap<>();

  static {
    OWN_KEYS.put("normal", List.of());
    OWN_KEYS.put("truncated-normal", List.of("lower", "upper"));
    OWN_KEYS.put("lognormal", List.of("shift"));
    OWN_KEYS.put("uniform", List.of("lower", "upper"));
    OWN_KEYS.put("beta", List.of("lower", "upper", "alpha", "beta"));
    OWN_KEYS.put("gamma", List.of());
    OWN_KEYS.put("weibull", List.of());
    OWN_KEYS.put("gumbel", List.of());
    OWN_KEYS.put("bounded-tanh", List.of("lower", "upper", "s", "m"));
    OWN_KEYS.put("hermite", List.of("skewness", "kurtosis", "model"));
    OWN_KEYS.put(
        "maximum-entropy",
        List.of(
            "skewness",
            "kurtosis",
            "lower",
            "upper",
            "moments",
            "equations",
            "file",
            "column",
            "powers",
            "shift"));
    OWN_KEYS.put("empirical", List.of("file", "column", "tails", "lower", "upper"));
  }

  final Settings settings;
  final String name;
  final Family family;
  final Optional<FittedShape> fitted;
  final Trend mean;

  /** The standard deviation, or the coefficient of variation if {@link #relative}. */
  final Trend spread;

  final boolean relative;

  /** Reads and checks a property's mapping. */
  public Distribution(Settings settings, Study study, Space space) {
    this(settings, study, value -> Trend.of(value, space));
  }

  Distribution(Settings settings, Study study, Function<Settings, Trend> trends) {
    this.settings = settings;
    if (!has(settings, "distribution") && has(settings, "value", "gradient", "table")) {
      throw settings.error(
          "A trend stands where a distribution belongs.",
          "For a fixed trend write {distribution: normal, mean: TREND, std: 0}.");
    }
    Faults faults = new Faults();
    faults.check(() -> settings.allowKeys(Stream.concat(COMMON.stream(), ownKeys()).toList()));
    Stream.of("mean", "std", "cov")
        .forEach(key -> faults.read(() -> settings.find(key).map(trends)));
    name = faults.finish(() -> settings.get("distribution").choice(OWN_KEYS.keySet()));
    settings.allowKeys(
        Stream.concat(COMMON.stream(), OWN_KEYS.getOrDefault(name, List.of()).stream()).toList());
    double lower = settings.find("lower").map(Settings::number).orElse(-Form.INFINITY);
    double upper = settings.find("upper").map(Settings::number).orElse(Form.INFINITY);
    if (lower >= upper) {
      throw settings.get("upper").error("'upper' is not above 'lower'.", "Correct the bounds.");
    }
    fitted =
        switch (name) {
          case "hermite" -> Optional.of(HermiteModel.read(settings));
          case "maximum-entropy" -> Optional.of(EntropyModel.read(settings, study, lower, upper));
          case "empirical" -> Optional.of(EmpiricalModel.read(settings, study, lower, upper));
          default -> Optional.empty();
        };
    family =
        fitted.isPresent()
            ? new OpenFamilies.Fixed(fitted.get().form(), fitted.get().deviation())
            : family(name, settings, lower, upper);
    relative = has(settings, "cov");
    Optional<double[]> implied =
        fitted
            .filter(shape -> shape.start().isPresent())
            .map(
                shape ->
                    new double[] {
                      shape.start().orElseThrow() + shape.form().mean(), shape.deviation()
                    })
            .or(
                () ->
                    impliedMoments(name, settings)
                        .map(
                            unit -> {
                              double width =
                                  settings.get("upper").number() - settings.get("lower").number();
                              return new double[] {lower + width * unit[0], width * unit[1]};
                            }));
    if (implied.isPresent()) {
      if (has(settings, "mean", "std", "cov")) {
        throw settings.error(
            "The " + name + " distribution is given both by its own parameters and by moments.",
            "Keep one of the two.");
      }
      mean = Trend.constant(implied.get()[0]);
      spread = Trend.constant(implied.get()[1]);
    } else {
      mean = trends.apply(settings.get("mean"));
      if (relative == has(settings, "std")) {
        throw settings.error(
            "The property needs either 'std' or 'cov'.", "Give exactly one of them.");
      }
      spread = trends.apply(settings.get(relative ? "cov" : "std"));
    }
  }

  /** Refuses a name that a property cannot have. */
  public static void requireName(String name, Settings where) {
    if (!PROPERTY_NAME.matcher(name).matches() || RESERVED.contains(name)) {
      throw where.error(
          "'" + name + "' cannot name a property, since the name is also a file's and a column's.",
          "Use up to 60 characters, none of / \\ : * ? \" < > |, no leading dot, and not id,"
              + " region, element-id or node-id.");
    }
  }

  static Stream<String> ownKeys() {
    return OWN_KEYS.values().stream().flatMap(List::stream).distinct();
  }

  static boolean has(Settings settings, String... keys) {
    return Arrays.stream(keys).anyMatch(key -> settings.find(key).isPresent());
  }

  private static Family family(String name, Settings settings, double lower, double upper) {
    if (name.equals("truncated-normal") && !has(settings, "lower", "upper")) {
      throw settings.error(
          "The truncated normal distribution has no bound.", "Add 'lower', 'upper' or both.");
    }
    return switch (name) {
      case "normal" -> OpenFamilies.NORMAL;
      case "truncated-normal" -> TruncatedNormal.between(lower, upper);
      case "lognormal" ->
          OpenFamilies.lognormal(settings.find("shift").map(Settings::number).orElse(0.0));
      case "uniform" -> OpenFamilies.UNIFORM;
      case "beta" ->
          BoundedFamily.beta(settings.get("lower").number(), settings.get("upper").number());
      case "gamma" -> OpenFamilies.GAMMA;
      case "weibull" -> OpenFamilies.WEIBULL;
      case "gumbel" -> OpenFamilies.GUMBEL;
      default -> BoundedFamily.tanh(settings.get("lower").number(), settings.get("upper").number());
    };
  }

  /** Returns the mean and deviation on [0, 1] of a distribution given by its own parameters. */
  private static Optional<double[]> impliedMoments(String name, Settings settings) {
    if (name.equals("uniform") && has(settings, "lower", "upper")) {
      return Optional.of(new double[] {0.5, 1 / Math.sqrt(12)});
    }
    if (has(settings, "alpha", "beta")) {
      double alpha = settings.get("alpha").positive();
      double sum = alpha + settings.get("beta").positive();
      double p = alpha / sum;
      return Optional.of(new double[] {p, Math.sqrt(p * (1 - p) / (sum + 1))});
    }
    if (has(settings, "s", "m")) {
      double s = settings.get("s").positive();
      if (s > 30) {
        throw settings
            .get("s")
            .error("With 's' above 30 nearly every value lies at a bound.", "Give 30 or less.");
      }
      double m = settings.find("m").map(Settings::number).orElse(0.0);
      return Optional.of(
          new double[] {BoundedFamily.tanhMean(m, s), BoundedFamily.tanhDeviation(m, s)});
    }
    return Optional.empty();
  }

  /** Returns the mapping that it was read from. */
  public Settings settings() {
    return settings;
  }

  /** Tells whether it is the normal distribution. */
  public boolean isNormal() {
    return name.equals("normal");
  }

  /** Returns σ of the logarithm for a shape, if this is a lognormal distribution. */
  OptionalDouble logSigma(double u) {
    return name.equals("lognormal") && family instanceof OpenFamilies.Scaled scaled
        ? OptionalDouble.of(OpenFamilies.logSigma(scaled.cov(u)))
        : OptionalDouble.empty();
  }

  /**
   * Returns a sentence if it misses the moments of its readings, or the higher ones that were asked
   * of it.
   */
  Optional<String> missedMoments(String label) {
    return fitted
        .filter(
            shape ->
                settings.find("kurtosis").isPresent()
                    && Math.max(
                            Math.abs(shape.skewness() - settings.get("skewness").number()),
                            Math.abs(shape.kurtosis() / settings.get("kurtosis").number() - 1))
                        > 0.01)
        .map(
            shape ->
                "The "
                    + name
                    + " distribution of "
                    + label
                    + " has the skewness "
                    + Figures.text(shape.skewness())
                    + " and the kurtosis "
                    + Figures.text(shape.kurtosis())
                    + ", not those asked. The modified hermite model meets them.")
        .or(
            () ->
                fitted
                    .flatMap(FittedShape::departure)
                    .map(words -> "The distribution of " + label + " " + words));
  }
}
