package org.aleator.field.marginal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** A distribution without a trend, as an increasing function of a standard normal. */
public final class StationaryLaw {
  private static final int POINTS_PER_UNIT = 256;
  private static final int REACH = 8;

  private final Distribution distribution;
  private final Family.Law law;
  private final Form form;
  private final double mean;
  private final double deviation;
  private final double[] table;
  private final FittedShape shape;

  /** Reads a mapping with the keys of a property's distribution. */
  public StationaryLaw(Settings settings, Study study) {
    distribution = new Distribution(settings, study, value -> Trend.constant(value.number()));
    mean = distribution.mean.at(new double[3]);
    deviation =
        distribution.spread.at(new double[3]) * (distribution.relative ? Math.abs(mean) : 1);
    if (!(deviation > 0 && Double.isFinite(mean + 100 * deviation))) {
      throw settings.error(
          "The standard deviation is " + Figures.text(deviation) + ".", "Give a positive 'std'.");
    }
    try {
      distribution.family.checkMean(mean);
      law = distribution.family.fit(mean, deviation);
    } catch (InputException e) {
      throw settings.error("For this distribution, " + e.problem(), e.remedy());
    }
    form = distribution.family.form(law.u(), law.v());
    table =
        Rows.of(
            2 * REACH * POINTS_PER_UNIT + 2, i -> exactValue((double) i / POINTS_PER_UNIT - REACH));
    shape =
        distribution.fitted.orElseGet(
            () ->
                FittedShape.of(
                    z -> (value(z) - mean) / deviation,
                    form.low(),
                    form.high(),
                    OptionalDouble.empty()));
  }

  /** Returns the keys that a distribution may have. */
  public static List<String> keys() {
    return Stream.concat(Stream.of("distribution", "mean", "std", "cov"), Distribution.ownKeys())
        .toList();
  }

  /** Tells whether a distribution's own parameters give its mean and its deviation. */
  public static boolean impliesMoments(Settings settings) {
    return Distribution.has(settings, "alpha", "beta", "s", "m", "file", "moments", "equations")
        || (settings.get("distribution").text().equals("uniform")
            && Distribution.has(settings, "lower", "upper"));
  }

  /**
   * Tells whether it asks for a Hermite model whose moments are possible, but not by an increasing
   * cubic.
   */
  public static boolean isBeyondHermite(Settings settings) {
    return settings.get("distribution").text().equals("hermite")
        && HermiteModel.find(settings).isEmpty();
  }

  /** Returns F⁻¹(Φ(z)), from a table. */
  public double value(double z) {
    double place = POINTS_PER_UNIT * (Math.max(-REACH, Math.min(REACH, z)) + REACH);
    int i = (int) place;
    return table[i] + (place - i) * (table[i + 1] - table[i]);
  }

  /** Returns F⁻¹(Φ(z)) without the table, for any z. */
  public double exactValue(double z) {
    return law.location() + law.scale() * form.at(z);
  }

  /** Tells whether a value lies within the distribution's range. */
  public boolean admits(double value) {
    double unit = (value - law.location()) / law.scale();
    return unit >= form.low() - 1e-9 && unit <= form.high() + 1e-9;
  }

  /** Returns the mean, the standard deviation, the skewness and the kurtosis. */
  public double[] moments() {
    return new double[] {mean, deviation, shape.skewness(), shape.kurtosis()};
  }

  /** Returns how the transform distorts correlations. */
  public Expansion expansion() {
    return distribution.isNormal() ? Expansion.IDENTITY : Expansion.of(form);
  }

  /**
   * Returns a sentence if it misses the moments that were asked of it, or those of its readings.
   */
  public Optional<String> missedMoments(String label) {
    return distribution.missedMoments(label);
  }

  /** Returns the standard normal's values at the probabilities (i + ½)/count. */
  public static double[] normalScores(int count) {
    NormalDistribution normal = NormalDistribution.of(0, 1);
    return Rows.of(count, i -> normal.inverseCumulativeProbability((i + 0.5) / count));
  }
}
