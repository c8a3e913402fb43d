package org.aleator.field.marginal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.field.support.Places;
import org.aleator.field.support.Support;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Ranking;
import org.aleator.numerics.Rows;

/** A property's distribution at every place of its region. */
public final class Marginal {
  final Distribution distribution;
  final Family.Law[] laws;
  final double[] means;
  final double[] deviations;
  final Places places;

  private final String label;
  private final int[] samples;
  private final Expansion expansion;
  private final List<Expansion> extremes;
  private final TrendAverage average;
  private final int[] steepest;
  private double trendError;

  /**
   * Fits the distribution at each place.
   *
   * @param label the property as messages name it
   */
  public Marginal(String label, Distribution distribution, Places places, Support support) {
    average = new TrendAverage(distribution, support);
    this.label = label;
    this.distribution = distribution;
    this.places = places;
    laws = new Family.Law[places.count()];
    means = new double[laws.length];
    deviations = new double[laws.length];
    boolean uniform =
        distribution.mean instanceof Trend.Constant
            && distribution.spread instanceof Trend.Constant;
    double[] unevenness = new double[laws.length];
    for (int place = 0; place < (uniform ? 1 : laws.length); place++) {
      fit(place);
      unevenness[place] = average.unevenness;
    }
    if (uniform) {
      Arrays.fill(laws, laws[0]);
      Arrays.fill(means, means[0]);
      Arrays.fill(deviations, deviations[0]);
    }
    steepest =
        Arrays.stream(Ranking.largest(laws.length, 3, i -> unevenness[i]))
            .filter(i -> unevenness[i] > 1e-6)
            .toArray();
    int[] byShape =
        (uniform ? IntStream.of(laws.length / 2) : IntStream.range(0, laws.length))
            .filter(this::isRandom)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(i -> rounded(laws[i].u()))
                    .thenComparingLong(i -> rounded(laws[i].v())))
            .mapToInt(i -> i)
            .toArray();
    samples = byShape.length == 0 ? byShape : sampleShapes(byShape);
    extremes = Arrays.stream(samples).mapToObj(this::expand).toList();
    expansion = extremes.isEmpty() ? Expansion.IDENTITY : extremes.get(0);
  }

  private void fit(int place) {
    if (!average.measure(places, place)) {
      throw error(
          place,
          "the mean's trend falls to its lower limit, where this support's average does not exist.",
          "Raise the trend, or use 'support: average'.");
    }
    double mean = average.mean;
    double std = average.std;
    double spread = distribution.spread.at(Rows.of(3, axis -> places.centre(place, axis)));
    means[place] = mean;
    deviations[place] = std;
    if (average.error > 0) {
      trendError =
          Math.max(
              trendError,
              average.error / (std > 0 ? std : Math.max(Math.abs(mean), average.error)));
    }
    if (place > 0 && mean == means[place - 1] && std == deviations[place - 1] && spread >= 0) {
      laws[place] = laws[place - 1];
      return;
    }
    try {
      if (!Double.isFinite(mean + 100 * std)) {
        throw new InputException("the values are too large to compute with.", "Use other units.");
      }
      if (spread < 0) {
        throw new InputException(
            "the " + (distribution.relative ? "cov" : "std") + " is " + Figures.text(spread) + ".",
            "It cannot be negative.");
      }
      distribution.family.checkMean(mean);
      if (mean == 0
          && distribution.relative
          && spread > 0
          && !distribution.settings.get("mean").isMapping()) {
        throw new InputException("a 'cov' says nothing about a mean of 0.", "Give 'std'.");
      }
      laws[place] = std == 0 ? new Family.Law(mean, 0, 0, 0) : distribution.family.fit(mean, std);
    } catch (InputException e) {
      throw error(place, e.problem(), e.remedy());
    }
  }

  InputException error(int place, String problem, String remedy) {
    return distribution.settings.error(
        "For " + label + " at " + places.name(place) + ", " + problem, remedy);
  }

  /** Returns the place with the median shape, then those with the extreme ones. */
  private int[] sampleShapes(int[] byShape) {
    Comparator<Integer> byV = Comparator.comparingLong(i -> rounded(laws[i].v()));
    Set<List<Long>> seen = new HashSet<>();
    return IntStream.of(
            byShape[byShape.length / 2],
            byShape[0],
            byShape[byShape.length - 1],
            Arrays.stream(byShape).boxed().min(byV).orElseThrow(),
            Arrays.stream(byShape).boxed().max(byV).orElseThrow())
        .filter(i -> seen.add(List.of(rounded(laws[i].u()), rounded(laws[i].v()))))
        .toArray();
  }

  /** Shapes that differ by rounding alone count as one. */
  static long rounded(double coordinate) {
    return Math.round(coordinate * 1e10);
  }

  private Expansion expand(int place) {
    // Rounded, so that properties with one cov share their kernel and their generator.
    return distribution.isNormal()
        ? Expansion.IDENTITY
        : Expansion.of(
            distribution.family.form(
                rounded(laws[place].u()) / 1e10, rounded(laws[place].v()) / 1e10));
  }

  boolean isRandom(int place) {
    return deviations[place] > 0;
  }

  /** Returns a few places whose shapes span those of all. */
  int[] samples() {
    return samples.clone();
  }

  /** Returns the largest error of a trend's element mean, in standard deviations. */
  double trendError() {
    return trendError;
  }

  /** Returns the expansion at the median shape, for which correlations are corrected. */
  public Expansion expansion() {
    return expansion;
  }

  /** Returns the transform at the median shape, with mean 0 and variance 1, from a table. */
  public DoubleUnaryOperator standardTranslation() {
    Family.Law law = laws[samples[0]];
    Form form = distribution.family.form(law.u(), law.v());
    double factor = law.scale() / deviations[samples[0]];
    double[] table = Rows.of(16 * 64 + 2, i -> factor * (form.at(i / 64.0 - 8) - form.mean()));
    return z -> {
      double place = 64 * (Math.max(-8, Math.min(8, z)) + 8);
      int i = (int) place;
      return table[i] + (place - i) * (table[i + 1] - table[i]);
    };
  }

  /**
   * Returns a sentence if the distribution misses the moments of its readings, or the higher ones
   * that were asked of it.
   */
  public Optional<String> missedMoments() {
    return distribution.missedMoments(label);
  }

  /** Returns the expansions at the median and the extreme shapes that the trends give. */
  public List<Expansion> expansions() {
    return extremes.isEmpty() ? List.of(expansion) : extremes;
  }

  /** Returns the few elements over which the trends change the property's scatter most. */
  public int[] steepest() {
    return steepest.clone();
  }

  /** Returns, up to a factor, how much a fluctuation at a point moves an element's average. */
  public double influence(double[] point) {
    return average.influence(point);
  }

  /**
   * Returns the largest share of negative values, if every mean is positive and no bound is given.
   */
  public double negativeShare() {
    int place = Ranking.largest(laws.length, 1, i -> deviations[i] / means[i])[0];
    if (Stream.of("lower", "upper", "shift")
            .anyMatch(key -> distribution.settings.find(key).isPresent())
        || !isRandom(place)
        || Arrays.stream(means).anyMatch(mean -> mean <= 0)) {
      return 0;
    }
    Family.Law law = laws[place];
    Form form = distribution.family.form(law.u(), law.v());
    DoubleUnaryOperator value = z -> law.location() + law.scale() * form.at(z);
    return value.applyAsDouble(-8) < 0 ? Form.probability(Functions.invert(value, 0, -8, 8)) : 0;
  }

  /** Tells whether a {@code cov} is so large that it may be meant in percent. */
  public boolean looksLikePercent() {
    return distribution.relative
        && distribution.spread instanceof Trend.Constant cov
        && cov.value() >= 5;
  }

  /** Returns what {@code summary.json} says about it. */
  public Map<String, Object> summary() {
    Map<String, Object> summary =
        new LinkedHashMap<>(
            Figures.map(
                "distribution", distribution.name, "mean", range(means), "std", range(deviations)));
    distribution.fitted.ifPresent(
        shape ->
            summary.putAll(
                Figures.map("skewness", shape.skewness(), "kurtosis", shape.kurtosis())));
    distribution
        .fitted
        .map(FittedShape::readings)
        .filter(moments -> !moments.isEmpty())
        .ifPresent(
            moments ->
                summary.putAll(
                    Figures.map("readings-mean", moments.get(0), "readings-std", moments.get(1))));
    if (samples.length > 0) {
      Family.Law law = laws[samples[0]];
      distribution
          .logSigma(law.u())
          .ifPresent(
              sigma -> {
                summary.put("log-mean", Math.log(law.scale()) - sigma * sigma / 2);
                summary.put("log-variance", sigma * sigma);
              });
    }
    return summary;
  }

  private static Map<String, Object> range(double[] values) {
    DoubleSummaryStatistics statistics = Arrays.stream(values).summaryStatistics();
    return Figures.map("min", statistics.getMin(), "max", statistics.getMax());
  }
}
