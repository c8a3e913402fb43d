package org.aleator.field.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.SiteCovariance;
import org.aleator.field.covariance.SupportCovariance;
import org.aleator.field.generator.Mixture;
import org.aleator.field.support.Places;
import org.aleator.numerics.DenseFactor;
import org.aleator.numerics.Rows;

/**
 * A group's Gaussian variables before any reading: sums of independent factors, at supports and at
 * sites.
 */
public final class Prior {
  final Observations observations;
  final Mixture mixture;
  final Places places;

  /** By variable, then by factor. */
  final double[][] loadings;

  /** The variable that each factor belongs to; it has no later factor. */
  final List<Integer> owners;

  /** The factors' distinct kernels. */
  final List<SiteCovariance> kernels;

  /** Each factor's index among the kernels. */
  final int[] kernelOf;

  /** By kernel and two variables: the kernel's weight in their covariance. */
  private final double[][][] shares;

  /** Describes the variables that a mixture generates. */
  public Prior(
      Observations observations,
      Mixture mixture,
      List<SupportCovariance> factors,
      double[][] loadings,
      List<Integer> owners) {
    this.observations = observations;
    this.mixture = mixture;
    this.loadings = loadings;
    this.owners = owners;
    places = factors.get(0).places();
    List<SupportCovariance> distinct = factors.stream().distinct().toList();
    kernels = distinct.stream().map(each -> new SiteCovariance(each, observations.sites)).toList();
    kernelOf = factors.stream().mapToInt(distinct::indexOf).toArray();
    shares = new double[kernels.size()][variables()][variables()];
    for (int k = 0; k < kernelOf.length; k++) {
      for (int p = 0; p < variables(); p++) {
        for (int q = 0; q < variables(); q++) {
          shares[kernelOf[k]][p][q] += loadings[p][k] * loadings[q][k];
        }
      }
    }
  }

  int variables() {
    return loadings.length;
  }

  /** Returns the largest error of the generators' covariances. */
  double generatorError() {
    return mixture.factors().stream().mapToDouble(each -> each.field().error()).max().orElse(0);
  }

  int supports() {
    return places.count();
  }

  int readings() {
    return observations.data.size();
  }

  Observations.Datum datum(int reading) {
    return observations.data.get(reading);
  }

  /** Returns a kernel's weight in the covariance of two variables. */
  double share(int kernel, int p, int q) {
    return shares[kernel][p][q];
  }

  /** Returns a support's position in units of the first factor's θ. */
  double[] support(int support) {
    return Rows.of(3, axis -> kernels.get(0).supports().position(support, axis));
  }

  /** Returns some readings' positions in the same units, as triples. */
  double[] positions(int[] readings) {
    return Arrays.stream(readings)
        .boxed()
        .flatMapToDouble(d -> Arrays.stream(kernels.get(0).site(datum(d).site())))
        .toArray();
  }

  /** Factors the covariance of some readings, with their errors. */
  DenseFactor factor(int[] readings, double leastJitter, Parallel parallel) {
    Observations.Datum[] own =
        Arrays.stream(readings).mapToObj(this::datum).toArray(Observations.Datum[]::new);
    return DenseFactor.of(
        own.length,
        (i, j) -> {
          double sum = i == j ? own[i].score().noise() : 0;
          for (int u = 0; u < shares.length; u++) {
            sum +=
                shares[u][own[i].variable()][own[j].variable()]
                    * kernels.get(u).between(own[i].site(), own[j].site());
          }
          return sum;
        },
        leastJitter,
        parallel);
  }

  /** Returns, by variable, a support's covariances with some readings. */
  double[][] toReadings(int support, int[] readings, List<SiteCovariance> by) {
    double[][] rows = new double[variables()][readings.length];
    for (int u = 0; u < shares.length; u++) {
      SiteCovariance.View view = by.get(u).from(support);
      for (int j = 0; j < readings.length; j++) {
        Observations.Datum datum = datum(readings[j]);
        double covariance = view.at(datum.site());
        for (int p = 0; p < rows.length; p++) {
          rows[p][j] += shares[u][p][datum.variable()] * covariance;
        }
      }
    }
    return rows;
  }

  /** Returns the covariance of two entries. */
  double between(int a, int b) {
    int n = supports();
    return IntStream.range(0, shares.length)
        .mapToDouble(u -> shares[u][a / n][b / n] * kernels.get(u).supports().between(a % n, b % n))
        .sum();
  }
}
