package org.aleator.history.gaussian;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.history.signal.Moments;
import org.aleator.history.signal.Welch;
import org.aleator.history.spec.Quantities;
import org.aleator.history.spec.Targets;
import org.aleator.history.spec.TimeAxis;
import org.aleator.numerics.Figures;
import org.aleator.numerics.RealFourier;
import org.aleator.numerics.Rows;

/**
 * Simulates by an ARMA model that is fitted in two stages, through a long autoregression (Gurley
 * 1997, sec. 2.3).
 */
public final class Arma implements Simulator {
  private static final int MOST_CHANNELS = 16;
  private static final int MOST_ORDER = 128;

  /** White noise of this variance keeps a band-limited target from being predictable. */
  private static final double NOISE = 1e-6;

  private static final double GOOD = 0.01;
  private static final double POOR = 0.05;

  private final Targets targets;
  private final int size;
  private final double[][][] crosses;
  private final Trial best;

  /** A stable model, the points that it needs to forget its start, and its largest error. */
  private record Trial(ArmaModel model, int burnIn, List<Double> deviations, double error) {}

  /** Fits the given {@code order}, or ever higher ones until the error is small. */
  public Arma(Targets targets, Settings options) {
    this.targets = targets;
    size = targets.channels.size();
    if (size > MOST_CHANNELS) {
      throw options.error(
          "ARMA takes up to " + MOST_CHANNELS + " channels.", "Use the method spectral.");
    }
    TimeAxis axis = targets.axis;
    double[][] powers = new double[size][];
    for (int i = 0; i < size; i++) {
      // The history is not periodic, so its own mean varies too.
      double[] filled = targets.channels.get(i).powers.clone();
      filled[0] = filled[1];
      powers[i] = Moments.scaled(filled, 1 / axis.fourier.total(filled), 0);
    }
    crosses = new double[size][size][];
    double[][][] covariances = new double[size][size][];
    int longest = Math.min(axis.points / 2 - 1, Math.min(2 * MOST_ORDER, 1024 / size));
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        crosses[i][j] = targets.cross(i, j, powers);
        FourierSeries.delay(crosses[i][j], targets.delays()[i] - targets.delays()[j], axis);
        covariances[i][j] = Arrays.copyOf(axis.fourier.inverse(crosses[i][j]), longest + 1);
      }
      covariances[i][i][0] += NOISE;
    }
    double[][][] responses =
        ArmaModel.fit(longest, 0, covariances, new double[0][][]).responses(longest + 1);
    Optional<Trial> found = Optional.empty();
    for (int[] order : orders(options, longest)) {
      if (found.isEmpty() || found.get().error > GOOD) {
        found =
            Stream.concat(
                    found.stream(),
                    trial(ArmaModel.fit(order[0], order[1], covariances, responses)).stream())
                .min(Comparator.comparingDouble(Trial::error));
      }
    }
    best =
        found.orElseThrow(
            () ->
                options.error(
                    "The ARMA model is not stable.",
                    "Give another 'order', or use the method spectral."));
    if (best.error > POOR) {
      targets.inputs.warn(
          "The ARMA model misses a spectrum or a cross-spectrum by "
              + Quantities.percent(best.error)
              + " of the variance. Give another 'order', or use the method spectral.");
    }
  }

  private static List<int[]> orders(Settings options, int longest) {
    Optional<Settings> given = options.find("order");
    if (given.isPresent()) {
      List<Settings> both =
          given.get().isList() ? given.get().items() : List.of(given.get(), given.get());
      if (both.size() != 2) {
        throw given
            .get()
            .error(
                "The order is not a pair.",
                "Give [autoregressive, moving average], such as [8, 8].");
      }
      return List.of(
          new int[] {(int) both.get(0).integer(1, longest), (int) both.get(1).integer(0, longest)});
    }
    return Stream.concat(
            IntStream.iterate(1, p -> 2 * p <= longest, p -> 2 * p).mapToObj(p -> new int[] {p, p}),
            Stream.of(new int[] {longest, 0}))
        .toList();
  }

  /** The error is Σ|S - target| over the frequencies, for channels of variance 1. */
  private Optional<Trial> trial(ArmaModel model) {
    return model
        .fadingResponses()
        .map(
            responses -> {
              RealFourier fourier = targets.axis.fourier;
              double[] deviations =
                  Rows.of(
                      size,
                      i ->
                          Math.sqrt(
                              Arrays.stream(responses)
                                  .mapToDouble(of -> Rows.squares(of[i]))
                                  .sum()));
              double[][][] transfers = new double[size][size][];
              for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                  double[] wrapped = new double[fourier.points()];
                  for (int t = 0; t < responses[j][i].length; t++) {
                    wrapped[t % wrapped.length] += responses[j][i][t] / deviations[i];
                  }
                  transfers[i][j] = fourier.forward(wrapped);
                }
              }
              double error = 0;
              for (int i = 0; i < size; i++) {
                for (int j = 0; j <= i; j++) {
                  double[] off =
                      Moments.scaled(
                          Welch.cross(transfers[i], transfers[j]),
                          (double) size * fourier.points(),
                          0);
                  Rows.add(off, off.length, -1, crosses[i][j]);
                  error =
                      Math.max(
                          error,
                          fourier.total(
                              Rows.of(fourier.bins(), k -> Math.sqrt(RealFourier.power(off, k)))));
                }
              }
              return new Trial(model, responses[0][0].length / 2, Figures.list(deviations), error);
            });
  }

  @Override
  public int normalCount(int channel) {
    return best.burnIn + targets.axis.points;
  }

  @Override
  public double[][] simulate(double[][] normals, Consumer<Miss> misses) {
    double[][] signals = best.model.run(normals);
    Arrays.setAll(
        signals,
        i ->
            Moments.scaled(
                Arrays.copyOfRange(signals[i], best.burnIn, signals[i].length),
                targets.channels.get(i).law.moments.deviation() / best.deviations.get(i),
                0));
    return targets.finish(signals);
  }

  @Override
  public Map<String, Object> summary() {
    return Figures.map(
        "order",
        List.of(best.model.autoregressive, best.model.moving),
        "burn-in",
        best.burnIn,
        "spectrum-error",
        best.error);
  }
}
