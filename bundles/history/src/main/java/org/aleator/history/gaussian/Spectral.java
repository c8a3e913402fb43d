package org.aleator.history.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.aleator.api.spi.Parallel;
import org.aleator.history.spec.Channel;
import org.aleator.history.spec.Targets;
import org.aleator.history.spec.TimeAxis;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/**
 * The spectral method (Gurley 1997, sec. 2.2), conditioned on the recorded channels (Fenton 1990,
 * ch. 5).
 */
public final class Spectral implements Simulator {
  private static final double SUSPECT = 1.5;
  private static final double ABSURD = 10;

  private final Targets targets;
  private final boolean fixed;
  private final Windows windows;
  private final TimeAxis axis;
  private final List<FourierSeries> series = new ArrayList<>();
  private final double[][] drifts;
  private final double[][] onsets;
  private final double[][] means;
  private final double[] unexplained;
  private final Map<String, Object> summary = new LinkedHashMap<>();

  /** Prepares the series, with fixed or with random amplitudes. */
  public Spectral(Targets targets, boolean fixed, Parallel parallel) {
    this.targets = targets;
    this.fixed = fixed;
    int size = targets.channels.size();
    windows = new Windows(targets.inputs.study.settings().find("windows"), targets);
    axis = windows.margin == 0 ? targets.axis : new TimeAxis(targets.axis.step, windows.span());
    CoherenceFactors factors = new CoherenceFactors(targets.coherence, size, axis, parallel);
    summary.put("amplitudes", fixed ? "fixed" : "random");
    summary.put("windows", windows.count);
    summary.putAll(factors.report(targets.inputs));
    drifts =
        targets.channels.stream()
            .map(channel -> isPeriodic() ? new double[0] : windows.drift(channel, axis.step))
            .toArray(double[][]::new);
    onsets =
        targets.channels.stream()
            .map(channel -> windows.onset(channel, axis.step))
            .toArray(double[][]::new);
    means = Arrays.stream(drifts).map(double[]::clone).toArray(double[][]::new);
    unexplained = new double[size];
    double[] variances = new double[size];
    for (int w = 0; w < windows.count; w++) {
      int window = w;
      double[][] powers =
          targets.channels.stream()
              .map(channel -> windows.powers(channel, window, axis))
              .toArray(double[][]::new);
      series.add(new FourierSeries(axis, factors, powers, targets.delays()));
      if (targets.known > 0) {
        addConditionalMeans(window);
        for (int i = targets.known; i < size; i++) {
          variances[i] += axis.fourier.total(powers[i]);
          unexplained[i] +=
              axis.fourier.total(powers[i]) * series.get(window).unexplained(i, targets.known);
        }
      }
    }
    Arrays.setAll(
        unexplained,
        i -> variances[i] > 0 ? unexplained[i] / variances[i] : i < targets.known ? 0 : 1);
    if (targets.known > 0 && targets.known < size) {
      checkConditioning();
    }
  }

  private void addConditionalMeans(int window) {
    int first = windows.start(window) - windows.margin;
    int from = Math.max(0, first);
    int to = Math.min(targets.axis.points, first + axis.points);
    double[][] records = new double[targets.known][axis.points];
    for (int i = 0; i < records.length; i++) {
      double[] record = targets.channels.get(i).recorded();
      for (int t = from; t < to; t++) {
        records[i][t - first] =
            windows.weight(window, t)
                * (record[t] - targets.channels.get(i).law.moments.mean() - drifts[i][t]);
      }
    }
    double[][] kriged = series.get(window).conditionalMeans(records);
    for (int i = 0; i < means.length; i++) {
      for (int t = from; t < to; t++) {
        means[i][t] += kriged[i][t - first];
      }
    }
  }

  private void checkConditioning() {
    Map<String, Object> shares = new LinkedHashMap<>();
    for (int i = 0; i < means.length; i++) {
      Channel channel = targets.channels.get(i);
      if (i < targets.known) {
        if (Rows.correlation(means[i], channel.recorded()) < 0.99) {
          targets.inputs.warn(
              "The coherence makes '"
                  + channel.name
                  + "' a copy of other records, but it differs from them. It is not used for the"
                  + " simulated channels; check the positions.");
        }
        continue;
      }
      shares.put(channel.name, 1 - unexplained[i]);
      double ratio = Rows.deviation(means[i]) / channel.law.moments.deviation();
      String problem =
          "The records do not fit their spectra or the coherence: they give '"
              + channel.name
              + "' "
              + Figures.text(ratio, 2)
              + " times its standard deviation.";
      String remedy =
          "Check the records' units, or leave out 'spectrum' to take it from the records.";
      if (!(ratio < ABSURD)) {
        throw channel.settings.error(problem, remedy);
      }
      if (ratio > SUSPECT) {
        targets.inputs.warn(problem + " " + remedy);
      }
    }
    summary.put("variance-explained-by-records", Collections.unmodifiableMap(shares));
  }

  /** Tells whether the records leave nothing of a channel to chance. */
  public boolean isDetermined(int channel) {
    return unexplained[channel] < 1e-10;
  }

  @Override
  public int normalCount(int channel) {
    return channel < targets.known ? 0 : windows.count * axis.points;
  }

  /** Returns the simulated channels about their means, and before any envelope. */
  public double[][] fluctuations(double[][] normals) {
    if (windows.margin == 0) {
      double[][] signals = series.get(0).coefficients(normals, fixed);
      for (int i = targets.known; i < signals.length; i++) {
        signals[i] = axis.fourier.inverse(signals[i]);
        Rows.add(signals[i], means[i].length, 1, means[i]);
      }
      return signals;
    }
    double[][] signals =
        Arrays.stream(means)
            .map(mean -> Arrays.copyOf(mean, targets.axis.points))
            .toArray(double[][]::new);
    for (int w = 0; w < windows.count; w++) {
      int offset = w * axis.points;
      double[][] parts =
          series
              .get(w)
              .coefficients(
                  Arrays.stream(normals)
                      .map(
                          all ->
                              all.length == 0
                                  ? all
                                  : Arrays.copyOfRange(all, offset, offset + axis.points))
                      .toArray(double[][]::new),
                  fixed);
      int first = windows.start(w) - windows.margin;
      for (int i = targets.known; i < signals.length; i++) {
        double[] part = axis.fourier.inverse(parts[i]);
        double late = targets.channels.get(i).delayFromSource / axis.step;
        for (int t = Math.max(0, first);
            t < Math.min(signals[i].length, first + part.length);
            t++) {
          // Windows are independent, so the root of the weight keeps the variance.
          signals[i][t] +=
              Math.sqrt(windows.weight(w, t - late))
                  * part[t - first]
                  * (t < onsets[i].length ? onsets[i][t] : 1);
        }
      }
    }
    return signals;
  }

  @Override
  public double[][] simulate(double[][] normals, Consumer<Miss> misses) {
    return targets.finish(fluctuations(normals));
  }

  @Override
  public Map<String, Object> summary() {
    return Collections.unmodifiableMap(summary);
  }

  @Override
  public boolean isPeriodic() {
    return targets.known == 0 && windows.margin == 0;
  }
}
