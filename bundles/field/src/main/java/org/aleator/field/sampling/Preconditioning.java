package org.aleator.field.sampling;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.Settings;
import org.aleator.numerics.Figures;
import org.aleator.numerics.NormalStream;

/**
 * Yamazaki and Shinozuka's statistical preconditioning. Normal i of member j is √(2/N_f)·Σ
 * cos(2π·k·j/N + ψ_k) over its own N_f frequencies k, and normal i + M/2 has the same a quarter
 * turn on. A set of N = 2·M·N_f then has mean 0 and unit covariance.
 */
final class Preconditioning implements Design {
  private static final long MOST_WAVES = 1 << 26;

  private final NormalStream phases;
  private final int[] counts;
  private final int pairs;
  private final int terms;

  Preconditioning(Settings options, NormalStream phases, int[] counts, int realizations) {
    this.phases = phases;
    this.counts = counts;
    pairs = Math.max(1, Arrays.stream(counts).map(count -> (count + 1) / 2).sum());
    terms =
        options
            .find("terms")
            .map(value -> (int) value.integer(1, 1 << 20))
            .orElse(realizations % (4L * pairs) == 0 ? realizations / (4 * pairs) : 1);
    if ((long) pairs * terms > MOST_WAVES) {
      throw options.error(
          "A preconditioned set would have " + setSize() + " realizations.",
          "Use fewer 'terms', or fewer normals, as with 'method: karhunen-loeve'.");
    }
  }

  @Override
  public void fill(long index, int field, double[] normals) {
    long size = setSize();
    // The direction of two normals is an even phase.
    double[] directions = new double[2 * pairs * terms];
    phases.fill(index / size, directions);
    // A pair has a fixed sum of squares, so it must not span two properties.
    int first = Arrays.stream(counts, 0, field).map(count -> (count + 1) / 2).sum();
    int half = (normals.length + 1) / 2;
    for (int i = 0; i < normals.length; i++) {
      double sum = 0;
      for (int wave = first + i % half; wave < pairs * terms; wave += pairs) {
        double angle =
            2 * Math.PI * ((wave + 1) * (index % size + 1) % size) / size
                + StrictMath.atan2(directions[2 * wave], directions[2 * wave + 1]);
        sum += i < half ? StrictMath.cos(angle) : -StrictMath.sin(angle);
      }
      normals[i] = Math.sqrt(2.0 / terms) * sum;
    }
  }

  @Override
  public long setSize() {
    return 4L * pairs * terms;
  }

  @Override
  public List<String> warnings() {
    return List.of(
        "Preconditioned samples have exact first and second moments in whole sets of "
            + setSize()
            + ", but their normals stay within "
            + Figures.text(Math.sqrt(2.0 * terms))
            + ". Do not use them for tail probabilities.");
  }
}
