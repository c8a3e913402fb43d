package org.aleator.history.spec;

import java.util.Map;
import org.aleator.api.Settings;
import org.aleator.numerics.Figures;

/** How much of a spectrum a time axis can hold. */
final class Resolution {
  private static final double CUT_OFF = 0.01;
  private static final double COARSE = 0.05;

  /** The spectrum's powers on the axis, and the variance that they add up to. */
  final double[] powers;

  final double held;

  private final TimeAxis axis;
  private final double above;
  private final double below;
  private final double sampling;

  Resolution(Spectrum spectrum, TimeAxis axis, Settings where) {
    this.axis = axis;
    powers = spectrum.powers(axis);
    held = axis.fourier.total(powers);
    double variance = spectrum.variance();
    if (!(variance > 0 && variance < Double.MAX_VALUE)) {
      throw where.error("The spectrum has no variance.", "Give it positive values.");
    }
    above = spectrum.variance(Math.PI / axis.step, Double.MAX_VALUE) / variance;
    below = spectrum.variance(0, axis.omega(0.5)) / variance;
    sampling = held / variance - (1 - above - below);
    if (held < 0.01 * variance) {
      throw where.error(
          (above > 0.5
                  ? "The spectrum is cut off by the time step"
                  : "The history is too short for the spectrum")
              + ": under 1% of its variance falls on the frequencies from "
              + Quantities.inHertz(axis.omega(1))
              + " to "
              + Quantities.inHertz(Math.PI / axis.step)
              + ".",
          "Check the units, or " + (above > 0.5 ? "shorten the step." : "give more points."));
    }
  }

  /**
   * Warns of what is lost, which {@code rescaled} histories make up for at the other frequencies.
   */
  void report(String channels, boolean rescaled, Inputs inputs) {
    String outcome =
        rescaled ? " The rest is scaled to the standard deviation." : " The histories lack it.";
    if (above > CUT_OFF) {
      inputs.warn(
          "The spectrum of "
              + channels
              + " is cut off by the time step: "
              + Quantities.percent(above)
              + " of its variance lies above "
              + Quantities.inHertz(Math.PI / axis.step)
              + "."
              + outcome
              + " Shorten the step, or end the spectrum with 'to'.");
    }
    if (below > COARSE) {
      inputs.warn(
          "The history is too short for the spectrum of "
              + channels
              + ": "
              + Quantities.percent(below)
              + " of its variance lies below "
              + Quantities.inHertz(axis.omega(0.5))
              + "."
              + outcome
              + " Give more points.");
    } else if (Math.abs(sampling) > COARSE) {
      inputs.warn(
          "Frequencies "
              + Quantities.inHertz(axis.omega(1))
              + " apart are too coarse for the spectrum of "
              + channels
              + ": they miss its variance by "
              + Quantities.percent(Math.abs(sampling))
              + ". Give more points.");
    }
  }

  /** Returns the largest share that is lost, in units of what deserves a warning. */
  double severity() {
    return Math.max(above / CUT_OFF, Math.max(below, Math.abs(sampling)) / COARSE);
  }

  Map<String, Object> summary() {
    return Figures.map(
        "variance-above-nyquist",
        above,
        "variance-below-first-frequency",
        below,
        "variance-sampling-error",
        sampling);
  }
}
