package org.aleator.field.fit;

import java.util.ArrayList;
import java.util.List;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.DenseFactor;

/**
 * Directional variograms of a property's Gaussian residuals, beside the model's for the same pairs.
 */
final class Variograms {
  static final List<Object> HEADER =
      List.of("property", "direction", "lag", "pairs", "variogram", "model");

  /** tan² of the 22.5° within which a pair counts for a direction, in units of θ. */
  private static final double TOLERANCE = 0.1716;

  /** Beyond this many pairs, only those of some readings are taken. */
  private static final double MOST_PAIRS = 2e7;

  private static final int HORIZONTAL = 3;

  /** Bins run by half powers of two, from this far below the extent. */
  private static final int BINS = 64;

  private Variograms() {}

  static List<List<Object>> of(PropertyFit fit) {
    Sample sample = fit.sample;
    Structure structure = fit.regression.structure;
    DenseFactor.Entries among = structure.among(sample);
    double[] at = sample.scaled(structure.across(), structure.along());
    double longest = Math.max(sample.extent(Sample.ACROSS), sample.extent(Sample.ALONG));
    int n = sample.size();
    // By direction and bin: the pairs, and the sums of their lags, half squares and model values.
    double[][][] sums = new double[4][BINS][4];
    double[] squares = new double[4];
    for (int i = 0; i < n; i += (int) Math.ceil(n * (n / 2.0) / MOST_PAIRS)) {
      for (int j = 0; j < i; j++) {
        for (int k = 0; k < 3; k++) {
          squares[k] = (at[3 * i + k] - at[3 * j + k]) * (at[3 * i + k] - at[3 * j + k]);
        }
        squares[HORIZONTAL] = squares[0] + squares[1];
        for (int direction = 0; direction < (sample.axes[1] < 0 ? 3 : 4); direction++) {
          double own = squares[direction];
          if (own > 0 && squares[HORIZONTAL] + squares[2] - own <= TOLERANCE * own) {
            double lag = Math.sqrt(own) * (direction == 2 ? structure.along() : structure.across());
            double[] bin =
                sums[direction][
                    Math.max(
                        0, BINS - 2 + Math.getExponent(lag * lag / (longest * longest) * 1.01))];
            bin[0]++;
            bin[1] += lag;
            bin[2] += Math.pow(fit.residuals[i] - fit.residuals[j], 2) / 2;
            bin[3] += 1 - among.at(i, j);
          }
        }
      }
    }
    List<List<Object>> rows = new ArrayList<>();
    for (int direction = 0; direction < sums.length; direction++) {
      for (double[] bin : sums[direction]) {
        if (bin[0] > 0) {
          rows.add(
              List.of(
                  fit.quantity.name(),
                  direction == HORIZONTAL ? "xy" : Space.axisName(sample.axes[direction]),
                  bin[1] / bin[0],
                  (long) bin[0],
                  bin[2] / bin[0],
                  bin[3] / bin[0]));
        }
      }
    }
    return rows;
  }
}
