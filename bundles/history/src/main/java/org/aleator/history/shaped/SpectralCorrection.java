package org.aleator.history.shaped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.aleator.api.Settings;
import org.aleator.api.spi.Parallel;
import org.aleator.history.gaussian.BandCoherence;
import org.aleator.history.gaussian.CoherenceFactors;
import org.aleator.history.gaussian.FourierSeries;
import org.aleator.history.gaussian.Miss;
import org.aleator.history.gaussian.Simulator;
import org.aleator.history.gaussian.Spectral;
import org.aleator.history.spec.Quantities;
import org.aleator.history.spec.Targets;
import org.aleator.numerics.Figures;

/**
 * Spectral correction of one channel or many, and of those that records condition (Gurley 1997,
 * chs. 5, 6 and sec. 7.4).
 */
public final class SpectralCorrection implements Simulator {
  private static final int REFINEMENTS = 4;

  private final Targets targets;
  private final List<Correction> corrections;
  private final Optional<Spectral> conditioned;
  private final Optional<BandCoherence> bands;

  /** Gives each simulated channel's Gaussian coefficients. */
  private final UnaryOperator<double[][]> start;

  private final Map<String, Object> summary = new LinkedHashMap<>();

  /** Reads the method's options, and designs the coherence. */
  public SpectralCorrection(Targets targets, Settings options, Parallel parallel) {
    options.allowKeys(
        List.of("name", "exact", "match", "amplitudes", "tolerance", "iterations", "cross"));
    this.targets = targets;
    boolean fixed = Quantities.areFixed(options, targets.known == 0);
    String cross =
        options
            .find("cross")
            .map(value -> value.choice(List.of("coherence", "cross-correlation")))
            .orElse("cross-correlation");
    corrections =
        targets.simulated().stream()
            .map(channel -> new Correction(channel, targets, options, fixed))
            .toList();
    conditioned =
        targets.known > 0 ? Optional.of(new Spectral(targets, false, parallel)) : Optional.empty();
    if (conditioned.isPresent()) {
      start = conditioned.get()::fluctuations;
      summary.putAll(conditioned.get().summary());
    } else if (targets.areLinked) {
      CoherenceDesign design =
          new CoherenceDesign(targets, corrections, fixed, !cross.equals("coherence"), parallel);
      FourierSeries series = design.series;
      start = normals -> series.coefficients(normals, false);
      summary.put("cross", cross);
      summary.putAll(design.summary);
    } else {
      FourierSeries series =
          new FourierSeries(
              targets.axis,
              new CoherenceFactors(targets.coherence, corrections.size(), targets.axis, parallel),
              targets.powers(),
              targets.delays());
      start = normals -> series.coefficients(normals, false);
    }
    bands =
        fixed && targets.areLinked && targets.known == 0
            ? Optional.of(new BandCoherence(targets, parallel))
            : Optional.empty();
    Map<String, Object> matches = new LinkedHashMap<>();
    for (int i = 0; i < corrections.size(); i++) {
      Correction correction = corrections.get(i);
      matches.put(
          targets.simulated().get(i).name,
          correction.isGaussian()
              ? Map.of("match", "none")
              : Figures.map(
                  "match",
                  correction.byDistribution ? "distribution" : "moments",
                  "tolerance",
                  correction.tolerance));
    }
    summary.putAll(
        Figures.map(
            "amplitudes",
            fixed ? "fixed" : "random",
            "exact",
            Correction.hasExactSpectrum(options) ? "spectrum" : "distribution",
            "corrections",
            Collections.unmodifiableMap(matches)));
  }

  @Override
  public int normalCount(int channel) {
    return conditioned.map(spectral -> spectral.normalCount(channel)).orElse(targets.axis.points);
  }

  @Override
  public double[][] simulate(double[][] normals, Consumer<Miss> misses) {
    List<Miss> kept = new ArrayList<>();
    double[][] signals = correct(start.apply(normals), kept);
    if (bands.isPresent()) {
      signals = refine(signals, bands.get(), kept);
    }
    kept.forEach(misses);
    return targets.finish(signals);
  }

  /** Turns coefficients, or conditioned signals, into corrected signals in place. */
  private double[][] correct(double[][] signals, List<Miss> misses) {
    for (int i = targets.known; i < signals.length; i++) {
      Correction correction = corrections.get(i - targets.known);
      if (conditioned.isEmpty()) {
        signals[i] = correction.apply(signals[i], misses::add);
      } else if (!conditioned.get().isDetermined(i)) {
        signals[i] = correction.apply(targets.axis.fourier.forward(signals[i]), misses::add);
      }
    }
    return signals;
  }

  /**
   * Each channel is corrected on its own, which scatters the coherence. This takes that back, as
   * long as it gains.
   */
  private double[][] refine(double[][] corrected, BandCoherence coherence, List<Miss> misses) {
    double[][] best = corrected;
    double[][] matched = coefficients(best);
    double least = coherence.match(matched);
    for (int round = 0; round < REFINEMENTS && least > 0; round++) {
      List<Miss> missed = new ArrayList<>();
      double[][] trial = correct(matched, missed);
      matched = coefficients(trial);
      double misfit = coherence.match(matched);
      if (!(misfit < least) || missed.size() > misses.size()) {
        break;
      }
      best = trial;
      least = misfit;
      misses.clear();
      misses.addAll(missed);
    }
    return best;
  }

  private double[][] coefficients(double[][] signals) {
    return Arrays.stream(signals).map(targets.axis.fourier::forward).toArray(double[][]::new);
  }

  @Override
  public Map<String, Object> summary() {
    return Collections.unmodifiableMap(summary);
  }

  @Override
  public boolean isPeriodic() {
    return conditioned.isEmpty();
  }
}
