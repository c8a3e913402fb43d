package org.aleator.field.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.aleator.field.covariance.Raster;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Fourier;
import org.aleator.numerics.Rows;
import org.hipparchus.complex.Complex;

/** Sums a {@link WaveSet} by FFT. Each wave takes two normals, as a complex weight. */
public final class WaveField implements GridField {
  private static final double NOTABLE_KURTOSIS = -0.02;
  private static final double NOTABLE_REPAIR = 0.001;
  private static final double NOTABLE_ERROR = 0.03;

  private final WaveSet set;
  private final Raster grid;
  private final boolean fixed;
  private final ShortWaves shortWaves;

  /** Each cell's index in the transform. */
  private final int[] places;

  /** By column and cell: the cosine and the sine of the phase that its shift adds. */
  private final double[][] turns;

  WaveField(WaveSet set, Raster grid, boolean fixed) {
    this.set = set;
    this.grid = grid;
    this.fixed = fixed;
    shortWaves = new ShortWaves(set, grid);
    int[] cells = grid.cells();
    places = new int[grid.count()];
    turns = new double[set.count][2 * places.length];
    double[][] shifts =
        IntStream.range(0, set.count).mapToObj(set::shifts).toArray(double[][]::new);
    for (int cell = 0; cell < places.length; cell++) {
      int[] at = Raster.position(cell, cells);
      places[cell] =
          Raster.index(
              new int[] {at[0] % set.points[0], at[1] % set.points[1], at[2] % set.points[2]},
              set.points);
      for (int column = 0; column < set.count; column++) {
        double angle =
            2
                * Math.PI
                * Rows.dot(
                    shifts[column], Rows.of(3, axis -> (double) at[axis] / set.points[axis]), 3);
        turns[column][2 * cell] = StrictMath.cos(angle);
        turns[column][2 * cell + 1] = StrictMath.sin(angle);
      }
    }
  }

  @Override
  public int normalCount() {
    return 2 * set.count * set.waves.length;
  }

  /** Tells whether only the waves' phases are random. */
  public boolean hasFixedAmplitudes() {
    return fixed;
  }

  /**
   * Returns the normals to use. Fixed amplitudes keep only each pair's direction, which leaves the
   * covariance.
   */
  public double[] shaped(double[] normals) {
    double[] shaped = fixed ? normals.clone() : normals;
    for (int k = 0; fixed && k < normalCount(); k += 2) {
      double length = Math.sqrt((normals[k] * normals[k] + normals[k + 1] * normals[k + 1]) / 2);
      shaped[k] = length > 0 ? normals[k] / length : 0;
      shaped[k + 1] = length > 0 ? normals[k + 1] / length : 0;
    }
    return shaped;
  }

  @Override
  public Worker worker() {
    return new Sum();
  }

  /** x = Re(exp(-iθ)·FFT(conj(H·ζ))), summed over the columns. */
  private final class Sum implements Worker {
    private final Fourier fourier = new Fourier(set.points);
    private final double[] work = new double[2 * (int) Raster.product(set.points)];

    @Override
    public void apply(double[] normals, double[] cells) {
      Arrays.fill(cells, 0);
      forEachEntry(
          (field, column, h) -> {
            int first = column * h.length;
            for (int k = 0; k < h.length; k += 2) {
              int at = 2 * set.waves[k / 2];
              work[at] = h[k] * normals[first + k] - h[k + 1] * normals[first + k + 1];
              work[at + 1] = -h[k] * normals[first + k + 1] - h[k + 1] * normals[first + k];
            }
            fourier.apply(work);
            double[] turn = turns[column];
            for (int cell = 0; cell < places.length; cell++) {
              cells[field * places.length + cell] +=
                  turn[2 * cell] * work[2 * places[cell]]
                      + turn[2 * cell + 1] * work[2 * places[cell] + 1];
            }
          });
    }

    @Override
    public void applyTransposed(double[] cells, double[] normals) {
      Arrays.fill(normals, 0, normalCount(), 0);
      forEachEntry(
          (field, column, h) -> {
            for (int cell = 0; cell < places.length; cell++) {
              double value = cells[field * places.length + cell];
              work[2 * places[cell]] += turns[column][2 * cell] * value;
              work[2 * places[cell] + 1] -= turns[column][2 * cell + 1] * value;
            }
            fourier.apply(work);
            for (int k = 0; k < h.length; k += 2) {
              int at = 2 * set.waves[k / 2];
              normals[column * h.length + k] += h[k] * work[at] + h[k + 1] * work[at + 1];
              normals[column * h.length + k + 1] += h[k] * work[at + 1] - h[k + 1] * work[at];
            }
          });
    }

    private void forEachEntry(Entry action) {
      for (int field = 0; field < set.count; field++) {
        for (int column = 0; column <= field; column++) {
          if (set.amplitudes[field][column].length > 0) {
            Arrays.fill(work, 0);
            action.accept(field, column, set.amplitudes[field][column]);
          }
        }
      }
    }
  }

  private interface Entry {
    void accept(int field, int column, double[] amplitudes);
  }

  /**
   * Passes on the cross-spectrum that samples have at each wave vector, m·H_rc·conj(H_sc) with
   * double indexing, for two weighted sums of the fields.
   */
  public void spectrum(double[] first, double[] second, BiConsumer<double[], Complex> consumer) {
    boolean apart = set.indexing != WaveSet.Indexing.NONE;
    List<WavePowers> placed = IntStream.range(0, set.count).mapToObj(set::placed).toList();
    double scale = (apart ? set.count : 1) / (2 * placed.get(0).volume());
    for (int k = 0; k < set.waves.length; k++) {
      Complex sum = Complex.ZERO;
      for (int column = 0; column < set.count; column++) {
        sum =
            sum.add(amplitude(second, column, k).multiply(amplitude(first, column, k).conjugate()));
        if (apart || column == set.count - 1) {
          consumer.accept(placed.get(column).vector(set.waves[k]), sum.multiply(scale));
          sum = Complex.ZERO;
        }
      }
    }
  }

  private Complex amplitude(double[] weights, int column, int wave) {
    Complex sum = Complex.ZERO;
    for (int field = 0; field < set.count; field++) {
      double[] h = set.amplitudes[field][column];
      sum =
          h.length == 0
              ? sum
              : sum.add(new Complex(h[2 * wave], h[2 * wave + 1]).multiply(weights[field]));
    }
    return sum;
  }

  @Override
  public double noiseWeight(int field, int source) {
    return shortWaves.mixing[field][source];
  }

  /**
   * Estimates the error of the cross-covariances that cross-spectra give, if a share of the
   * variance is noise.
   */
  public double crossError(double restored) {
    return shortWaves.error(restored);
  }

  /** A cosine of fixed amplitude has the excess kurtosis -3/2. */
  private double kurtosis() {
    double lowest = 0;
    for (int field = 0; fixed && field < set.count; field++) {
      double fourth =
          Arrays.stream(set.amplitudes[field])
              .mapToDouble(
                  h ->
                      Rows.squares(
                          Rows.of(
                              h.length / 2,
                              k -> h[2 * k] * h[2 * k] + h[2 * k + 1] * h[2 * k + 1])))
              .sum();
      lowest =
          fourth > 0
              ? Math.min(lowest, -1.5 * fourth / Math.pow(set.covariance(field, field), 2))
              : lowest;
    }
    return lowest;
  }

  /** Returns what a user must know, in sentences. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (kurtosis() < NOTABLE_KURTOSIS) {
      warnings.add(
          "few waves of fixed amplitude carry the variance, so the tails are lighter than the"
              + " distribution's (excess kurtosis "
              + Figures.text(kurtosis(), 2)
              + "). Use 'amplitudes: random', or a longer 'period'.");
    }
    if (set.repair > NOTABLE_REPAIR) {
      warnings.add(
          "the coherences contradict each other, as they are not a valid matrix at every wave"
              + " number; the nearest valid ones are used.");
    }
    if (set.repair > NOTABLE_REPAIR || set.error > NOTABLE_ERROR) {
      warnings.add(
          "cross-spectra are off by up to "
              + Figures.text(100 * set.error, 2)
              + "%, which is the nearest found for these coherences and distributions.");
    }
    return warnings;
  }

  @Override
  public Map<String, Object> summary() {
    return Figures.map(
        "period",
        Arrays.stream(grid.axes()).mapToObj(axis -> set.points[axis] * grid.spacing(axis)).toList(),
        "waves",
        set.waves.length,
        "amplitudes",
        fixed ? "fixed" : "random",
        "double-indexing",
        set.indexing.name().toLowerCase(Locale.ROOT),
        "excess-kurtosis",
        kurtosis(),
        "coherence-repair",
        set.repair,
        "cross-spectrum-error",
        set.error);
  }
}
