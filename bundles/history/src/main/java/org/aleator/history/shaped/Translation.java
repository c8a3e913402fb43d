package org.aleator.history.shaped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Settings;
import org.aleator.api.spi.Parallel;
import org.aleator.field.marginal.Expansion;
import org.aleator.field.marginal.StationaryLaw;
import org.aleator.history.gaussian.CoherenceFactors;
import org.aleator.history.gaussian.FourierSeries;
import org.aleator.history.gaussian.Miss;
import org.aleator.history.gaussian.Simulator;
import org.aleator.history.record.Recording;
import org.aleator.history.signal.Moments;
import org.aleator.history.signal.Welch;
import org.aleator.history.spec.Channel;
import org.aleator.history.spec.Coherence;
import org.aleator.history.spec.Quantities;
import org.aleator.history.spec.Spectrum;
import org.aleator.history.spec.Targets;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Functions;
import org.aleator.numerics.RealFourier;
import org.aleator.numerics.Rows;

/**
 * A static transform of Gaussian channels: correlation distortion, or the modified direct
 * transformation (Gurley 1997, sec. 3.2).
 */
public final class Translation implements Simulator {
  private static final int MOST_LINKED = 30;
  private static final double POOR = 0.05;
  private static final double[] CORRELATIONS = Rows.of(4001, i -> (i - 2000) / 2000.0);

  private final Targets targets;
  private final RealFourier fourier;
  private final boolean fixed;
  private final List<DoubleUnaryOperator> transforms = new ArrayList<>();
  private final List<Expansion> expansions = new ArrayList<>();

  /** The powers of the channels and of the Gaussian ones beneath them, each with the variance 1. */
  private final double[][] wanted;

  private final double[][] powers;
  private final FourierSeries series;
  private final Map<String, Object> summary = new LinkedHashMap<>();

  /** Finds the Gaussian spectra from the correlations, or if {@code direct} from the records. */
  public Translation(Targets targets, boolean direct, Settings options, Parallel parallel) {
    options.allowKeys(List.of("name", "amplitudes"));
    this.targets = targets;
    fourier = targets.axis.fourier;
    fixed = Quantities.areFixed(options, false);
    int size = targets.channels.size();
    if (targets.areLinked && size > MOST_LINKED) {
      throw options.error(
          "This method takes up to " + MOST_LINKED + " coherent channels.",
          "Use spectral-correction.");
    }
    wanted =
        targets.channels.stream().map(channel -> unit(channel.powers)).toArray(double[][]::new);
    powers = new double[size][];
    Map<String, Object> facts = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      facts.put(targets.channels.get(i).name, prepare(i, direct));
    }
    CoherenceFactors factors =
        new CoherenceFactors(
            targets.areLinked ? gaussianCoherence() : targets.coherence,
            size,
            targets.axis,
            parallel);
    series = new FourierSeries(targets.axis, factors, powers, targets.delays());
    summary.putAll(
        Figures.map(
            "amplitudes",
            fixed ? "fixed" : "random",
            "transforms",
            Collections.unmodifiableMap(facts)));
    if (targets.areLinked) {
      summary.put("cross-correlation-error", crossError(factors));
    }
  }

  private double[] unit(double[] given) {
    double[] positive = Rows.of(given.length, k -> k == 0 ? 0 : Math.max(0, given[k]));
    return Moments.scaled(positive, 1 / fourier.total(positive), 0);
  }

  private Map<String, Object> prepare(int i, boolean direct) {
    Channel channel = targets.channels.get(i);
    Map<String, Object> facts = new LinkedHashMap<>();
    if (direct && !channel.law.isNormal()) {
      Recording record =
          channel
              .source
              .filter(
                  any -> channel.law.isMeasured() && channel.settings.find("spectrum").isEmpty())
              .orElseThrow(
                  () ->
                      channel.settings.error(
                          "The direct transformation takes the spectrum and the shape of '"
                              + channel.name
                              + "' from a record.",
                          "Give it 'like' in place of them, or use correlation-distortion."));
      BackwardHermite hermite = BackwardHermite.of(record, targets.inputs);
      Moments own = Moments.ofTranslation(hermite::forward);
      transforms.add(z -> (hermite.forward(z) - own.mean()) / own.deviation());
      expansions.add(Expansion.of(transforms.get(i), 0));
      powers[i] =
          unit(
              Spectrum.welch(
                      hermite.normals,
                      record.step(),
                      Welch.ofTarget(Settings.of(Map.of()), record.points()))
                  .powers(targets.axis));
      facts.putAll(hermite.summary());
      facts.putAll(Figures.map("skewness", own.skewness(), "kurtosis", own.kurtosis()));
      if (Math.abs(own.kurtosis() / channel.law.moments.kurtosis() - 1) > 0.1
          || Math.abs(own.skewness() - channel.law.moments.skewness()) > 0.15) {
        targets.inputs.warn(
            "The direct transformation gives '"
                + channel.name
                + "' "
                + own.shape()
                + " in place of "
                + channel.law.moments.shape()
                + ". Use spectral-correction.");
      }
    } else {
      StationaryLaw law = channel.law.translation();
      transforms.add(
          z -> (law.value(z) - channel.law.moments.mean()) / channel.law.moments.deviation());
      expansions.add(law.expansion());
      double[] coefficients =
          fourier.forward(distort(fourier.inverseOfReal(wanted[i]), i, i, true));
      powers[i] = unit(Rows.of(fourier.bins(), k -> coefficients[2 * k]));
    }
    double[] achieved = fourier.forward(distort(fourier.inverseOfReal(powers[i]), i, i, false));
    double error =
        fourier.total(Rows.of(fourier.bins(), k -> Math.abs(achieved[2 * k] - wanted[i][k])));
    // The record's own estimate is noisy, so the direct transformation is held to less.
    if (error > (direct ? 3 : 1) * POOR) {
      targets.inputs.warn(
          "The transform misses the spectrum of '"
              + channel.name
              + "' by "
              + Quantities.percent(error)
              + " of the variance. Use spectral-correction.");
    }
    facts.put("spectrum-error", error);
    return Collections.unmodifiableMap(facts);
  }

  /** Maps Gaussian correlations to those of channels i and j, or {@code back}. */
  private double[] distort(double[] correlations, int i, int j, boolean back) {
    double[] mapped =
        Rows.of(
            CORRELATIONS.length,
            n -> expansions.get(i).correlation(expansions.get(j), CORRELATIONS[n]));
    return Rows.of(
        correlations.length,
        t ->
            Functions.between(
                back ? mapped : CORRELATIONS, back ? CORRELATIONS : mapped, correlations[t]));
  }

  private Coherence gaussianCoherence() {
    double[][][] pairs = new double[powers.length][powers.length][];
    for (int i = 0; i < powers.length; i++) {
      for (int j = 0; j < i; j++) {
        double[] cross =
            fourier.forward(distort(fourier.inverse(targets.cross(i, j, wanted)), i, j, true));
        for (int k = 0; k < fourier.bins(); k++) {
          double bound =
              Math.sqrt(Math.max(powers[i][k] * powers[j][k], RealFourier.power(cross, k)));
          cross[2 * k] = bound > 0 ? cross[2 * k] / bound : 0;
          cross[2 * k + 1] = bound > 0 ? cross[2 * k + 1] / bound : 0;
        }
        pairs[i][j] = cross;
      }
    }
    return new Coherence() {
      @Override
      public void at(int i, int j, double omega, double[] out) {
        System.arraycopy(
            pairs[i][j], 2 * (int) Math.round(omega / targets.axis.omega(1)), out, 0, 2);
      }

      @Override
      public double[] corners() {
        return targets.coherence.corners();
      }
    };
  }

  /** Returns the largest error of a cross-correlation at any lag. */
  private double crossError(CoherenceFactors factors) {
    double worst = 0;
    for (int i = 0; i < powers.length; i++) {
      for (int j = 0; j < i; j++) {
        double[] both = Rows.product(powers[i], powers[j]);
        double[] cross =
            Rows.product(
                factors.achieved(i, j), Rows.of(2 * both.length, at -> Math.sqrt(both[at / 2])));
        double[] off = distort(fourier.inverse(cross), i, j, false);
        Rows.add(off, off.length, -1, fourier.inverse(targets.cross(i, j, wanted)));
        worst = Math.max(worst, Arrays.stream(off).map(Math::abs).max().orElseThrow());
      }
    }
    if (worst > POOR) {
      targets.inputs.warn(
          "The transforms miss a cross-correlation by "
              + Figures.text(worst, 2)
              + ". See coherence.csv, or use spectral-correction.");
    }
    return worst;
  }

  @Override
  public int normalCount(int channel) {
    return fourier.points();
  }

  @Override
  public double[][] simulate(double[][] normals, Consumer<Miss> misses) {
    double[][] signals = series.coefficients(normals, fixed);
    for (int i = 0; i < signals.length; i++) {
      signals[i] =
          Moments.scaled(
              Arrays.stream(fourier.inverse(signals[i])).map(transforms.get(i)).toArray(),
              targets.channels.get(i).law.moments.deviation(),
              0);
    }
    return targets.finish(signals);
  }

  @Override
  public Map<String, Object> summary() {
    return Collections.unmodifiableMap(summary);
  }

  @Override
  public boolean isPeriodic() {
    return true;
  }
}
