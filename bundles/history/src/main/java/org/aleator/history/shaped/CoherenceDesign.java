package org.aleator.history.shaped;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.history.gaussian.BandCoherence;
import org.aleator.history.gaussian.CoherenceFactors;
import org.aleator.history.gaussian.FourierSeries;
import org.aleator.history.signal.Welch;
import org.aleator.history.spec.Channel;
import org.aleator.history.spec.Quantities;
import org.aleator.history.spec.Targets;
import org.aleator.history.spec.TimeAxis;
import org.aleator.numerics.Figures;
import org.aleator.numerics.NormalStream;
import org.aleator.numerics.Rows;

/**
 * Finds the design coherence of multi-variate spectral correction (Gurley 1997, sec. 6.5) from
 * pilot realizations.
 */
final class CoherenceDesign {
  private static final int BANDS = 16;
  private static final int PILOT_BINS = 200_000;
  private static final int MOST_ROUNDS = 8;
  private static final double GOOD = 0.01;
  private static final double POOR = 0.03;
  private static final double POOR_BAND = 0.1;

  final FourierSeries series;
  final Map<String, Object> summary;

  private final Targets targets;
  private final List<Correction> corrections;
  private final Parallel parallel;
  private final boolean withPhase;
  private final int[] edges;
  private final DesignCoherence design;

  /**
   * How far channels i > j are from their target: the root mean square over the bins, and in the
   * worst band.
   */
  private record Misfit(int i, int j, double overall, double worst, double omega) {}

  CoherenceDesign(
      Targets targets,
      List<Correction> corrections,
      boolean fixed,
      boolean withPhase,
      Parallel parallel) {
    this.targets = targets;
    this.corrections = corrections;
    this.parallel = parallel;
    this.withPhase = withPhase;
    TimeAxis axis = targets.axis;
    int size = corrections.size();
    int last =
        targets.channels.stream()
            .mapToInt(channel -> lastWithPower(channel.powers))
            .max()
            .orElseThrow();
    edges =
        IntStream.rangeClosed(0, BANDS)
            .map(b -> 1 + (int) Math.round(last * Math.pow((double) b / BANDS, 1.5)))
            .distinct()
            .toArray();
    design =
        new DesignCoherence(
            targets.coherence, size, Rows.of(edges.length - 1, this::centre), fixed);
    int pilots = Math.min(4000, 1 + PILOT_BINS / axis.bins());
    Map<String, Object> ofTarget =
        new CoherenceFactors(targets.coherence, size, axis, parallel).report(targets.inputs);
    FourierSeries best = designed();
    double least = Double.POSITIVE_INFINITY;
    int rounds = 0;
    for (boolean gaining = true; gaining && rounds < MOST_ROUNDS && least > GOOD; rounds++) {
      FourierSeries trial = rounds == 0 ? best : designed();
      double error =
          run(trial, 0, pilots).stream().mapToDouble(Misfit::overall).max().orElseThrow();
      gaining = error < 0.97 * least;
      best = error < least ? trial : best;
      least = Math.min(least, error);
    }
    series = best;
    List<Misfit> fresh = run(series, pilots, pilots);
    Misfit overall = Collections.max(fresh, Comparator.comparingDouble(Misfit::overall));
    Misfit worst = Collections.max(fresh, Comparator.comparingDouble(Misfit::worst));
    if (overall.overall > POOR || worst.worst > POOR_BAND) {
      Misfit named = overall.overall > POOR ? overall : worst;
      targets.inputs.warn(
          "The coherence of '"
              + targets.channels.get(named.j).name
              + "' and '"
              + targets.channels.get(named.i).name
              + "' did not converge: it is off by "
              + Figures.text(named.overall, 2)
              + " over all frequencies, and by "
              + Figures.text(named.worst, 2)
              + " near "
              + Quantities.inHertz(named.omega)
              + ". Unlike distributions or spectra limit it; see coherence.csv.");
    }
    summary = new LinkedHashMap<>(ofTarget);
    summary.putAll(
        Figures.map(
            "coherence-rounds",
            rounds,
            "coherence-error",
            overall.overall,
            "coherence-error-in-worst-band",
            worst.worst));
  }

  private static int lastWithPower(double[] powers) {
    double floor = BandCoherence.floor(powers);
    return IntStream.range(1, powers.length).filter(k -> powers[k] > floor).max().orElseThrow();
  }

  private double centre(int band) {
    return targets.axis.omega((edges[band] + edges[band + 1] - 1) / 2.0);
  }

  private FourierSeries designed() {
    return new FourierSeries(
        targets.axis,
        new CoherenceFactors(design, corrections.size(), targets.axis, parallel),
        targets.powers(),
        targets.delays());
  }

  /** Simulates pilots, adjusts the design by them, and returns each pair's misfit. */
  private List<Misfit> run(FourierSeries trial, int first, int count) {
    double[][][] pilots = new double[count][][];
    parallel.forEach("Matching the coherence", count, n -> pilots[n] = pilot(trial, first + n));
    Misfit[][] misfits = new Misfit[corrections.size()][];
    parallel.forEach(
        misfits.length,
        i ->
            misfits[i] =
                IntStream.range(0, i).mapToObj(j -> compare(i, j, pilots)).toArray(Misfit[]::new));
    return Arrays.stream(misfits).flatMap(Arrays::stream).toList();
  }

  /**
   * Returns corrected coefficients without their delays, divided by the amplitudes of the target; 0
   * where it has none.
   */
  private double[][] pilot(FourierSeries trial, int index) {
    double[][] signals = new double[corrections.size()][targets.axis.points];
    for (int i = 0; i < signals.length; i++) {
      new NormalStream(0, "pilot", Integer.toString(i)).fill(index, signals[i]);
    }
    trial.coefficients(signals, false);
    for (int i = 0; i < signals.length; i++) {
      Channel channel = targets.channels.get(i);
      signals[i] = targets.axis.fourier.forward(corrections.get(i).apply(signals[i], miss -> {}));
      FourierSeries.delay(signals[i], -channel.delay, targets.axis);
      double floor = BandCoherence.floor(channel.powers);
      for (int at = 0; at < signals[i].length; at++) {
        signals[i][at] *=
            channel.powers[at / 2] > floor ? 1 / Math.sqrt(channel.powers[at / 2]) : 0;
      }
    }
    return signals;
  }

  private Misfit compare(int i, int j, double[][][] pilots) {
    double[][] firsts = Arrays.stream(pilots).map(pilot -> pilot[i]).toArray(double[][]::new);
    double[][] seconds = Arrays.stream(pilots).map(pilot -> pilot[j]).toArray(double[][]::new);
    double[] cross = Welch.cross(firsts, seconds);
    double[][] powers = {Welch.powers(firsts), Welch.powers(seconds)};
    double[] target = new double[2];
    double squares = 0;
    double worst = 0;
    double omega = 0;
    int counted = 0;
    for (int band = 0; band + 1 < edges.length; band++) {
      double[] sums = new double[5];
      int bins = 0;
      for (int k = edges[band]; k < edges[band + 1]; k++) {
        if (powers[0][k] > 0 && powers[1][k] > 0 && !targets.axis.fourier.isReal(k)) {
          targets.coherence.at(i, j, targets.axis.omega(k), target);
          double size = Math.sqrt(Rows.squares(target));
          double cosine = size > 0 ? target[0] / size : 1;
          double sine = size > 0 ? target[1] / size : 0;
          Rows.add(
              sums,
              5,
              1,
              new double[] {
                size,
                cross[2 * k] * cosine + cross[2 * k + 1] * sine,
                cross[2 * k + 1] * cosine - cross[2 * k] * sine,
                powers[0][k],
                powers[1][k]
              });
          bins++;
        }
      }
      if (bins > 0) {
        double scale = 1 / Math.sqrt(sums[3] * sums[4]);
        double along = scale * (withPhase ? sums[1] : Math.hypot(sums[1], sums[2]));
        double across = withPhase ? scale * sums[2] : 0;
        double off = Math.hypot(along - sums[0] / bins, across);
        design.adjust(i, j, band, sums[0] / bins, along, across);
        squares += bins * off * off;
        counted += bins;
        omega = off > worst ? centre(band) : omega;
        worst = Math.max(worst, off);
      }
    }
    return new Misfit(i, j, Math.sqrt(squares / Math.max(1, counted)), worst, omega);
  }
}
