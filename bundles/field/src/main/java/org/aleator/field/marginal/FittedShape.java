package org.aleator.field.marginal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Settings;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Rows;

/**
 * A distribution of one shape, which the study gives by higher moments, constraints or data.
 *
 * @param start what the form's values are counted from, where the study also fixes the mean and the
 *     deviation
 * @param readings the mean and the deviation of those that it comes from, if any
 */
record FittedShape(
    Form form,
    double deviation,
    OptionalDouble start,
    double skewness,
    double kurtosis,
    List<Double> readings) {
  private static final int REACH = 12;

  /**
   * Measures an increasing function of a standard normal, whose values start at 0 or have no bound.
   */
  static FittedShape of(
      DoubleUnaryOperator quantile, double low, double high, OptionalDouble start) {
    double[] moments = Functions.momentsOfNormal(quantile, REACH);
    return new FittedShape(
        new Form(quantile, moments[0], low, high, 1),
        moments[1],
        start,
        moments[2],
        moments[3],
        List.of());
  }

  FittedShape from(double[] values) {
    return new FittedShape(
        form,
        deviation,
        start,
        skewness,
        kurtosis,
        List.of(Rows.mean(values), Rows.deviation(values)));
  }

  /** Returns how it departs from its readings, as the end of a sentence, if that is notable. */
  Optional<String> departure() {
    double mean = start.orElse(0) + form.mean();
    return readings.isEmpty()
            || (Math.abs(mean - readings.get(0)) < 0.05 * deviation
                && Math.abs(deviation / readings.get(1) - 1) < 0.1)
        ? Optional.empty()
        : Optional.of(
            "has the mean "
                + Figures.text(mean)
                + " and the deviation "
                + Figures.text(deviation)
                + ", but its readings have "
                + Figures.text(readings.get(0))
                + " and "
                + Figures.text(readings.get(1))
                + ". Check them for outliers, and the tails.");
  }

  /** Reads {@code skewness} and {@code kurtosis}, and refuses a pair that no distribution has. */
  static double[] higherMoments(Settings settings) {
    double skewness = settings.get("skewness").number();
    double kurtosis = settings.get("kurtosis").number();
    if (kurtosis <= skewness * skewness + 1) {
      throw settings
          .get("kurtosis")
          .error(
              "No distribution has a kurtosis of "
                  + Figures.text(kurtosis)
                  + " with this skewness.",
              "Give more than skewness² + 1. It is the plain kurtosis, which is 3 for a normal"
                  + " distribution.");
    }
    return new double[] {skewness, kurtosis};
  }
}
