package org.aleator.history.shaped;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.aleator.api.Settings;
import org.aleator.api.spi.Parallel;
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
  private final Targets targets;
  private final List<Correction> corrections;
  private final Optional<Spectral> conditioned;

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
    double[][] signals = start.apply(normals);
    for (int i = targets.known; i < signals.length; i++) {
      Correction correction = corrections.get(i - targets.known);
      if (conditioned.isEmpty()) {
        signals[i] = correction.apply(signals[i], misses);
      } else if (!conditioned.get().isDetermined(i)) {
        signals[i] = correction.apply(targets.axis.fourier.forward(signals[i]), misses);
      }
    }
    return targets.finish(signals);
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
