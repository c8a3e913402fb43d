package org.aleator.truss.result;

import java.util.Arrays;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.aleator.truss.model.Noise;
import org.aleator.truss.model.Readings;

/** The scatter and bias of an estimator, from rerunning it with fresh errors added (sec. 8.5.2). */
public final class MonteCarlo {
  /** A fixed number of partial sums keeps the result the same on any number of threads. */
  private static final int PARTS = 32;

  private final int samples;
  private final long seed;
  private final Parallel parallel;

  /** An estimator to rerun. */
  @FunctionalInterface
  public interface Rerun {
    /** Returns the stiffnesses for one sample's readings. */
    double[] estimate(Readings readings, int sample);
  }

  /** Creates an analysis with a number of samples. */
  public MonteCarlo(int samples, long seed, Parallel parallel) {
    this.samples = samples;
    this.seed = seed;
    this.parallel = parallel;
  }

  /** Returns the spread of each of the stiffnesses {@code ea}, with a flexibility of 0. */
  public Spread[] spreads(
      Readings readings, Noise noise, double[] ea, Rerun rerun, Diagnosis diagnosis) {
    double[][] sums = new double[PARTS][ea.length];
    double[][] squares = new double[PARTS][ea.length];
    parallel.forEach(
        "Monte Carlo",
        PARTS,
        part -> {
          for (int sample = part; sample < samples; sample += PARTS) {
            double[] change = rerun.estimate(readings.disturbed(noise, seed, sample), sample);
            Rows.add(change, ea.length, -1, ea);
            Rows.add(sums[part], ea.length, 1, change);
            Rows.add(squares[part], ea.length, 1, Rows.product(change, change));
          }
        });
    diagnosis.limitFreedom(samples - 1);
    diagnosis.facts.put(
        "errors",
        Figures.map(
            "method",
            "monte-carlo",
            "samples",
            samples,
            "std-error",
            1 / Math.sqrt(2.0 * samples)));
    Spread[] spreads = new Spread[ea.length];
    Arrays.setAll(
        spreads,
        bar -> {
          double mean = Arrays.stream(sums).mapToDouble(part -> part[bar]).sum() / samples;
          double square =
              Arrays.stream(squares).mapToDouble(part -> part[bar]).sum() - samples * mean * mean;
          return new Spread(ea[bar], Math.sqrt(Math.max(0, square) / (samples - 1)), 0, mean, 0);
        });
    return spreads;
  }
}
