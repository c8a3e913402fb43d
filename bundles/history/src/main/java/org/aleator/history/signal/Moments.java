package org.aleator.history.signal;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Functions;

/** The first four moments of a signal or a distribution. The kurtosis of a normal one is 3. */
public record Moments(double mean, double deviation, double skewness, double kurtosis) {
  /** A skewness below this is compared as if it were this large. */
  private static final double LEAST_SKEWNESS = 0.1;

  /** Measures a signal, dividing by its length. A constant one gets the shape of a normal one. */
  public static Moments of(double[] signal) {
    double mean = 0;
    for (double value : signal) {
      mean += value - signal[0];
    }
    mean = signal[0] + mean / signal.length;
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (double value : signal) {
      double square = (value - mean) * (value - mean);
      second += square;
      third += square * (value - mean);
      fourth += square * square;
    }
    double deviation = Math.sqrt(second / signal.length);
    return second == 0
        ? new Moments(mean, 0, 0, 3)
        : new Moments(
            mean, deviation, third / second / deviation, fourth / second / (deviation * deviation));
  }

  /** Returns the moments of a function of a standard normal, by the trapezoid rule. */
  public static Moments ofTranslation(DoubleUnaryOperator function) {
    double[] moments = Functions.momentsOfNormal(function, 8);
    return new Moments(moments[0], moments[1], moments[2], moments[3]);
  }

  /** Returns the larger of the relative errors of the skewness and the kurtosis. */
  public double errorFrom(Moments target) {
    return Math.max(
        Math.abs(skewness - target.skewness) / Math.max(LEAST_SKEWNESS, Math.abs(target.skewness)),
        Math.abs(kurtosis / target.kurtosis - 1));
  }

  /** Returns (signal - mean)/deviation. */
  public double[] standardised(double[] signal) {
    return scaled(signal, 1 / deviation, -mean / deviation);
  }

  /** Returns mean + deviation·signal. */
  public double[] restored(double[] signal) {
    return scaled(signal, deviation, mean);
  }

  /** Returns factor·signal + offset. */
  public static double[] scaled(double[] signal, double factor, double offset) {
    double[] scaled = new double[signal.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = factor * signal[i] + offset;
    }
    return scaled;
  }

  /** Returns the skewness and the kurtosis as part of a sentence. */
  public String shape() {
    return "the skewness " + Figures.text(skewness) + " and the kurtosis " + Figures.text(kurtosis);
  }

  /** Returns what {@code summary.json} says about them. */
  public Map<String, Object> summary() {
    return Figures.map("mean", mean, "std", deviation, "skewness", skewness, "kurtosis", kurtosis);
  }
}
