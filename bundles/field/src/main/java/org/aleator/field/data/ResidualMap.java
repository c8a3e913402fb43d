package org.aleator.field.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.PanelFactor;
import org.aleator.numerics.PanelProgram;
import org.aleator.numerics.Rows;

/**
 * The linear map from an unconditioned realization x and further normals to x - W·x_d + rᵀz, which
 * has mean 0 and the conditional covariance. Here x_d is what the readings would be in that
 * realization, W are the kriging weights, and z is what stays unknown of the drift.
 */
final class ResidualMap {
  final PanelFactor factor;

  /** Each entry's conditional variance. */
  final double[] variances;

  /** Whether no neighbourhood was cut short. */
  final boolean exact;

  private final Prior prior;

  /**
   * Builds the map.
   *
   * @param estimates what {@link Kriging#estimates} returns
   * @param effort scales every neighbourhood
   */
  ResidualMap(Kriging kriging, double[][] estimates, int effort, Parallel parallel) {
    prior = kriging.prior;
    int[] supportAt = prior.observations.supportAt;
    int[] free = IntStream.range(0, supportAt.length).filter(s -> supportAt[s] < 0).toArray();
    double noise = prior.generatorError();
    List<SiteDraw> draws =
        prior.kernels.stream()
            .map(kernel -> new SiteDraw(kernel, free, effort, noise, parallel))
            .toList();
    LocalWeights local = new LocalWeights(kriging, effort, parallel);
    exact = local.exact && draws.stream().allMatch(SiteDraw::isExact);
    variances = local.variances;
    int entries = variances.length;
    int firstError = entries + prior.owners.size() * free.length;
    int firstDrift =
        firstError
            + (int)
                prior.observations.data.stream().filter(datum -> datum.score().noise() > 0).count();
    PanelProgram program = new PanelProgram(firstDrift + kriging.drift.size());
    int[][] supportRows =
        factorsAt(
            IntStream.concat(
                    draws.stream().flatMapToInt(SiteDraw::supports),
                    Arrays.stream(supportAt).filter(i -> i >= 0))
                .distinct()
                .toArray(),
            program);
    int[][] siteRows = new int[supportRows.length][];
    for (int k = 0; k < siteRows.length; k++) {
      int[] own = supportRows[k];
      siteRows[k] = Arrays.stream(supportAt).map(i -> i < 0 ? -1 : own[i]).toArray();
      draws.get(prior.kernelOf[k]).addTo(program, own, entries + k * free.length, siteRows[k]);
    }
    int[] readingRows = readings(siteRows, firstError, program);
    int[] outputs = new int[entries];
    local.drain(
        strip -> {
          List<PanelProgram.Sum> own = new ArrayList<>();
          for (int entry : strip.entries) {
            double[] weights = Rows.of(estimates.length, j -> j == 0 ? 1 : estimates[j][entry]);
            variances[entry] +=
                IntStream.range(1, weights.length).mapToDouble(j -> weights[j] * weights[j]).sum();
            own.add(
                new PanelProgram.Sum(
                    IntStream.range(0, weights.length)
                        .map(j -> j == 0 ? entry : firstDrift + j - 1)
                        .toArray(),
                    weights));
          }
          int[] rows =
              program.add(
                  Arrays.stream(strip.readings).map(d -> readingRows[d]).toArray(),
                  strip.weights,
                  own);
          for (int r = 0; r < rows.length; r++) {
            outputs[strip.entries[r]] = rows[r];
          }
        });
    factor = program.to(outputs);
  }

  /**
   * Recovers the factors from the variables at some supports; returns their rows by factor and
   * support.
   */
  private int[][] factorsAt(int[] supports, PanelProgram program) {
    int[][] rows = new int[prior.owners.size()][prior.supports()];
    for (int k = 0; k < rows.length; k++) {
      int last = k;
      int owner = prior.owners.get(k);
      double[] weights =
          Rows.of(
              k + 1,
              j -> (j == last ? 1 : -prior.loadings[owner][j]) / prior.loadings[owner][last]);
      int[] added =
          program.add(
              Arrays.stream(supports)
                  .mapToObj(
                      i ->
                          new PanelProgram.Sum(
                              IntStream.rangeClosed(0, last)
                                  .map(j -> j == last ? owner * prior.supports() + i : rows[j][i])
                                  .toArray(),
                              weights))
                  .toList());
      for (int j = 0; j < added.length; j++) {
        rows[k][supports[j]] = added[j];
      }
    }
    return rows;
  }

  /** Adds what each reading would be, with its measurement error, and returns the rows. */
  private int[] readings(int[][] siteRows, int firstError, PanelProgram program) {
    List<PanelProgram.Sum> sums = new ArrayList<>();
    int error = firstError;
    for (Observations.Datum datum : prior.observations.data) {
      int count = siteRows.length + (datum.score().noise() > 0 ? 1 : 0);
      int[] rows = new int[count];
      double[] weights = Arrays.copyOf(prior.loadings[datum.variable()], count);
      for (int k = 0; k < siteRows.length; k++) {
        rows[k] = siteRows[k][datum.site()];
      }
      if (count > siteRows.length) {
        rows[count - 1] = error++;
        weights[count - 1] = Math.sqrt(datum.score().noise());
      }
      sums.add(new PanelProgram.Sum(rows, weights));
    }
    return program.add(sums);
  }

  /** Returns the number of normals that it takes after the entries. */
  int normalCount() {
    return factor.columns() - variances.length;
  }

  /** Returns the covariance that realizations have between some entries. */
  double[][] covariance(int[] entries) {
    double[][] units = new double[entries.length][variances.length];
    IntStream.range(0, entries.length).forEach(b -> units[b][entries[b]] = 1);
    double[][] inputs = new double[entries.length][factor.columns()];
    factor.multiplyTransposed(units, inputs);
    double[][] covariance = prior.mixture.covariance(inputs);
    for (int a = 0; a < entries.length; a++) {
      for (int b = 0; b < entries.length; b++) {
        for (int k = variances.length; k < factor.columns(); k++) {
          covariance[a][b] += inputs[a][k] * inputs[b][k];
        }
      }
    }
    return covariance;
  }
}
