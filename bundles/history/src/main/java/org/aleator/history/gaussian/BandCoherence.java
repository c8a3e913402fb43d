package org.aleator.history.gaussian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.history.signal.Moments;
import org.aleator.history.spec.Targets;
import org.aleator.numerics.RealFourier;
import org.aleator.numerics.Rows;

/** Moves one realization's own coherence, averaged over bands of bins, to the target's. */
public final class BandCoherence {
  private static final int FEWEST_BINS = 64;
  private static final int BINS_PER_CHANNEL = 6;

  /** A bin with less than this share of the highest power does not count. */
  private static final double POWERLESS = 1e-6;

  private final Targets targets;
  private final int size;
  private final int[] edges;
  private final double[] floors;
  private final HermitianFactor[] wanted;

  /** Factors the target of each band. A history that is too short for a band has none. */
  public BandCoherence(Targets targets, Parallel parallel) {
    this.targets = targets;
    size = targets.channels.size();
    int complex = (targets.axis.points - 1) / 2;
    int bands = complex / Math.max(FEWEST_BINS, BINS_PER_CHANNEL * size);
    edges =
        IntStream.rangeClosed(0, bands)
            .map(band -> 1 + (int) ((long) band * complex / Math.max(1, bands)))
            .toArray();
    floors = Rows.of(size, i -> floor(targets.channels.get(i).powers));
    wanted = new HermitianFactor[bands];
    parallel.forEach(bands, band -> wanted[band] = target(band));
  }

  /** Returns the power up to which a channel's bins do not count. */
  public static double floor(double[] powers) {
    return POWERLESS * Arrays.stream(powers).max().orElseThrow();
  }

  /** Returns 1/√n in the n bins of a band in which a channel has power, and 0 in the others. */
  private double[] weights(int channel, int band) {
    double[] marks =
        Rows.of(
            edges[band + 1] - edges[band],
            k -> targets.channels.get(channel).powers[edges[band] + k] > floors[channel] ? 1 : 0);
    return Moments.scaled(marks, 1 / Math.sqrt(Math.max(1, Rows.squares(marks))), 0);
  }

  private HermitianFactor target(int band) {
    double[][] weights =
        IntStream.range(0, size).mapToObj(i -> weights(i, band)).toArray(double[][]::new);
    double[] value = new double[2];
    return new HermitianFactor(
        (i, j, unused, out) -> {
          Arrays.fill(out, 0);
          for (int k = 0; k < weights[i].length; k++) {
            targets.coherence.at(i, j, targets.axis.omega(edges[band] + k), value);
            Rows.add(out, 2, weights[i][k] * weights[j][k], value);
          }
        },
        size,
        0);
  }

  /**
   * Replaces the phases w of each band by L·M⁻¹·w, where M factors their own coherence and L the
   * target. The sizes of the coefficients are lost.
   *
   * @return the sum of the squares of the changes
   */
  public double match(double[][] coefficients) {
    IntStream.range(0, size)
        .forEach(
            i ->
                FourierSeries.delay(coefficients[i], -targets.channels.get(i).delay, targets.axis));
    double moved = 0;
    for (int band = 0; band < wanted.length; band++) {
      moved += match(coefficients, band);
    }
    IntStream.range(0, size)
        .forEach(
            i -> FourierSeries.delay(coefficients[i], targets.channels.get(i).delay, targets.axis));
    return moved;
  }

  private double match(double[][] coefficients, int band) {
    int start = edges[band];
    int length = 2 * (edges[band + 1] - start);
    double[][] phases = new double[size][];
    double[][] turned = new double[size][];
    for (int i = 0; i < size; i++) {
      double[] x = coefficients[i];
      double[] weights = weights(i, band);
      phases[i] =
          Rows.of(
              length,
              at ->
                  weights[at / 2] == 0
                      ? 0
                      : x[2 * start + at]
                          * weights[at / 2]
                          / Math.sqrt(RealFourier.power(x, start + at / 2)));
      turned[i] = timesI(phases[i]);
    }
    HermitianFactor own =
        new HermitianFactor(
            (i, j, unused, out) -> {
              out[0] = Rows.dot(phases[i], phases[j], length);
              out[1] = Rows.dot(phases[i], turned[j], length);
            },
            size,
            0);
    double[][] white = new double[size][length];
    double[][] whiteTurned = new double[size][length];
    double moved = 0;
    for (int i = 0; i < size; i++) {
      double[] rest = own.times(i, white, whiteTurned);
      Rows.add(rest, length, -1, phases[i]);
      white[i] = Moments.scaled(rest, own.real[i][i] > 0 ? -1 / own.real[i][i] : 0, 0);
      whiteTurned[i] = timesI(white[i]);
      double[] matched = wanted[band].times(i, white, whiteTurned);
      for (int at = 0; at < length; at++) {
        if (RealFourier.power(phases[i], at / 2) > 0) {
          coefficients[i][2 * start + at] = matched[at];
          moved += (matched[at] - phases[i][at]) * (matched[at] - phases[i][at]);
        }
      }
    }
    return moved;
  }

  private static double[] timesI(double[] x) {
    return Rows.of(x.length, at -> at % 2 == 0 ? -x[at + 1] : x[at - 1]);
  }
}
