package org.aleator.history.memory;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.aleator.api.Settings;
import org.aleator.history.gaussian.Miss;
import org.aleator.history.record.Recording;
import org.aleator.history.signal.Moments;
import org.aleator.history.spec.Channel;
import org.aleator.history.spec.Quantities;
import org.aleator.history.spec.Targets;
import org.aleator.history.spec.TimeAxis;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/** A second-order sea from a linear one, whole or in overlapping segments (sec. 3.3.1). */
final class Waves implements Response {
  /** The kernel's memory and time grow with the square of its bins. */
  private static final int MOST_BINS = 4000;

  private static final int USUAL_BINS = 2048;

  /** A segment's taper spreads each frequency over some bins. */
  private static final int SPREAD = 8;

  private static final double POOR = 0.05;
  private static final double STEEP = 0.3;

  private final String channel;
  private final TimeAxis axis;
  private final double gravity;
  private final double depth;
  private final double cutoff;
  private final WaveKernel kernel;
  private final Map<String, Object> summary;

  Waves(
      String channel,
      Settings options,
      Targets targets,
      Channel linear,
      Supplier<double[]> pilot,
      boolean periodic) {
    options.allowKeys(List.of("name", "gravity", "depth", "cutoff", "segment"));
    this.channel = channel;
    axis = targets.axis;
    gravity = Quantities.moderate(options.get("gravity"));
    depth = Quantities.moderate(options, "depth", Double.POSITIVE_INFINITY);
    // Stansberg's limit: shorter waves ride on the long ones, which a series about the mean level
    // cannot follow.
    double wanted =
        options
            .find("cutoff")
            .map(Quantities::omega)
            .orElse(Math.sqrt(gravity / (2 * linear.law.moments.deviation())));
    cutoff = Math.min(wanted, axis.omega((axis.points - 1) / 4.0));
    double above =
        axis.fourier.total(Rows.of(axis.bins(), k -> axis.omega(k) > cutoff ? linear.powers[k] : 0))
            / axis.fourier.total(linear.powers);
    if (above > (cutoff < wanted ? POOR / 2 : 4 * POOR)) {
      targets.inputs.warn(
          "The waves of '"
              + channel
              + "' interact only below "
              + Quantities.inHertz(cutoff)
              + ", which leaves out "
              + Quantities.percent(above)
              + " of their variance. "
              + (cutoff < wanted
                  ? "Shorten the time step."
                  : "Check 'cutoff', and the unit of 'gravity'."));
    }
    warnOfSea(targets, linear, periodic);
    int segment =
        options
            .find("segment")
            .map(value -> (int) value.integer(Recording.FEWEST_POINTS, axis.points))
            .orElse(
                bins(axis.points) <= USUAL_BINS
                    ? axis.points
                    : Integer.highestOneBit(
                        (int) ((long) axis.points * (USUAL_BINS - 100) / bins(axis.points))));
    if (bins(segment) > (segment == axis.points ? MOST_BINS : MOST_BINS / 2)) {
      throw options.error(
          "The kernel of such a segment is too large to hold.",
          "Give a shorter 'segment', or leave it out.");
    }
    kernel = kernel(segment);
    double error = segment == axis.points ? 0 : segmentError(pilot.get(), segment);
    if (error > POOR) {
      targets.inputs.warn(
          "Segments of "
              + segment
              + " points miss the second-order part of '"
              + channel
              + "' by "
              + Quantities.percent(error)
              + ". Give a longer 'segment'.");
    }
    summary =
        Figures.map(
            "name",
            "waves",
            "depth",
            Double.isFinite(depth) ? depth : "deep",
            "cutoff-hz",
            cutoff / (2 * Math.PI),
            "variance-above-cutoff",
            above,
            "segment",
            segment,
            "segment-error",
            error);
  }

  private void warnOfSea(Targets targets, Channel linear, boolean periodic) {
    if (!linear.law.isNormal()) {
      targets.inputs.warn(
          "The wave model takes a linear sea, but '"
              + linear.name
              + "' is measured or not Gaussian, so its skewness may count twice.");
    }
    if (!periodic) {
      targets.inputs.warn(
          "The wave model joins the ends of '"
              + linear.name
              + "', so the first and the last few waves of '"
              + channel
              + "' are approximate.");
    }
  }

  private int bins(int points) {
    return (int) (cutoff / axis.omega(1) * points / axis.points);
  }

  private WaveKernel kernel(int points) {
    return new WaveKernel(
        new TimeAxis(axis.step, points),
        Math.min(points / 2 - 1, bins(points) + (points < axis.points ? SPREAD : 0)),
        gravity,
        depth);
  }

  /** Compares with the whole history, or where that is too large with segments twice as long. */
  private double segmentError(double[] pilot, int segment) {
    double[] reference =
        secondOrder(pilot, kernel(bins(axis.points) <= MOST_BINS ? axis.points : 2 * segment));
    double[] off = secondOrder(pilot, kernel);
    Rows.add(off, off.length, -1, reference);
    return Rows.deviation(off) / Math.max(Double.MIN_NORMAL, Rows.deviation(reference));
  }

  /**
   * Each segment is tapered over its outer quarters, and gives its middle half. The mean level
   * stays.
   */
  private double[] secondOrder(double[] input, WaveKernel used) {
    int length = used.fourier.points();
    double[] second = length == input.length ? used.secondOrder(input) : new double[input.length];
    if (length < input.length) {
      double[] coefficients = axis.fourier.forward(input);
      coefficients[0] = 0;
      Arrays.fill(coefficients, 2 * (bins(axis.points) + 1), coefficients.length, 0);
      double[] slow = axis.fourier.inverse(coefficients);
      int quarter = length / 4;
      double[] taper =
          Rows.of(
              length,
              t ->
                  Math.pow(
                      Math.sin(
                          Math.PI / 2 * Math.min(1, Math.min(t + 0.5, length - t - 0.5) / quarter)),
                      2));
      for (int start = 0; start < input.length; start += length - 2 * quarter) {
        int first = start - quarter;
        double[] part =
            used.secondOrder(
                Rows.of(length, t -> taper[t] * slow[Math.floorMod(first + t, slow.length)]));
        System.arraycopy(
            part, quarter, second, start, Math.min(length - 2 * quarter, input.length - start));
      }
    }
    return Moments.scaled(second, 1, -Rows.mean(second));
  }

  @Override
  public double[] apply(double[] input, Consumer<Miss> misses) {
    double[] sea = secondOrder(input, kernel);
    double ratio = Rows.deviation(sea) / Rows.deviation(input);
    if (ratio > STEEP) {
      misses.accept(
          new Miss(
              "The waves of '"
                  + channel
                  + "' are too steep or the water too shallow for second-order theory",
              "the second order is " + Quantities.percent(ratio) + " of the first",
              ratio,
              "Check the height, 'depth', 'cutoff' and the unit of 'gravity'."));
    }
    Rows.add(sea, sea.length, 1, input);
    return sea;
  }

  @Override
  public Map<String, Object> summary() {
    return summary;
  }
}
