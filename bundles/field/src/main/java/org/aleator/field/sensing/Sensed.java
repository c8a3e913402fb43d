package org.aleator.field.sensing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.Raster;
import org.aleator.field.generator.Source;
import org.aleator.field.support.Places;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Cosines;
import org.aleator.numerics.Figures;
import org.aleator.numerics.NormalStream;
import org.aleator.numerics.Rows;

/**
 * The standardised quantities on the supports. They share one posterior covariance, so each is its
 * own mean plus a mix of independent fields with that covariance.
 */
public final class Sensed implements Source {
  private final Measured measured;
  private final TermSearch.Posterior posterior;
  private final SensingGrid.Cover[] covers;
  private final List<Draw> draws;
  private final double[] deviations;

  /** Each quantity's scale: the root of its Student-t variance factor. */
  private final double[] scales;

  private final double[][] correlation;

  /** By quantity, the weight of each independent field. */
  private final double[][] loadings;

  private final double[][] cellMeans;
  private final double[][] means;
  private final Uncertainty uncertainty;

  /** Learns the basis. There is a stream for each quantity. */
  public Sensed(
      SensedReadings readings, Places supports, List<NormalStream> streams, Parallel parallel) {
    SensingGrid grid = readings.grid;
    Measured plain =
        new Measured(grid, readings.cells, readings.values, new Background(grid, 1, 1), parallel);
    Measured rough = plain.withBestBackground(parallel);
    // A rough background can hide a sparse signal's terms from the search.
    posterior =
        Stream.of(rough, plain)
            .map(start -> new TermSearch(start, parallel).run(parallel))
            .max(Comparator.comparingDouble(each -> each.score))
            .orElseThrow();
    measured = posterior.data;
    covers = new SensingGrid.Cover[supports.count()];
    parallel.forEach(
        "Laying the grid over the mesh", covers.length, i -> covers[i] = grid.cover(supports, i));
    draws =
        streams.stream()
            .map(stream -> new Draw(stream, posterior.terms.length + grid.count()))
            .toList();
    deviations = Arrays.stream(measured.background.powers).map(Math::sqrt).toArray();
    int count = streams.size();
    scales = Rows.of(count, p -> Math.sqrt(posterior.squares[p] / (measured.freedom() - 2)));
    correlation = new double[count][];
    Arrays.setAll(
        correlation,
        p ->
            Rows.of(
                count, q -> p == q ? 1 : Rows.correlation(readings.values[p], readings.values[q])));
    loadings = Arrays.stream(correlation).map(double[]::clone).toArray(double[][]::new);
    if (!Cholesky.factor(loadings, count, 1e-10)) {
      throw new IllegalStateException("A sample's correlation matrix is positive semidefinite.");
    }
    Cosines basis = new Cosines(grid.cells);
    cellMeans = new double[count][];
    Arrays.setAll(
        cellMeans,
        p -> measured.through(posterior.spread(posterior.means[p]), readings.values[p], basis));
    means = Arrays.stream(cellMeans).map(this::onSupports).toArray(double[][]::new);
    uncertainty = new Uncertainty(posterior, covers, parallel);
  }

  private double[] onSupports(double[] field) {
    return Rows.of(covers.length, i -> covers[i].mean(field));
  }

  @Override
  public List<Draw> draws() {
    return draws;
  }

  @Override
  public double[][] values(Normals normals) {
    List<double[][]> drawn = draws.stream().map(normals::of).toList();
    Cosines basis = new Cosines(measured.grid.cells);
    double[][] values = new double[drawn.get(0).length][scales.length * covers.length];
    for (int b = 0; b < values.length; b++) {
      double[][] fields = new double[scales.length][];
      for (int p = 0; p < scales.length; p++) {
        fields[p] = onSupports(fluctuation(drawn.get(p)[b], basis));
        double[] own = means[p].clone();
        for (int q = 0; q <= p; q++) {
          Rows.add(own, own.length, scales[p] * loadings[p][q], fields[q]);
        }
        System.arraycopy(own, 0, values[b], p * covers.length, own.length);
      }
    }
    return values;
  }

  /**
   * The first normals are the Karhunen-Loève variables of the kept terms; the rest drive the
   * background.
   */
  private double[] fluctuation(double[] normals, Cosines basis) {
    int kept = posterior.terms.length;
    double[] ofKept = new double[kept];
    Rows.addCombination(ofKept, kept, Arrays.copyOf(normals, kept), posterior.modes);
    double[] weights = posterior.spread(ofKept);
    Arrays.setAll(weights, term -> weights[term] + deviations[term] * normals[kept + term]);
    return measured.through(weights, new double[measured.cells.length], basis);
  }

  @Override
  public List<double[]> adjoint(double[] weights) {
    Cosines basis = new Cosines(measured.grid.cells);
    List<double[]> parts = new ArrayList<>();
    for (int q = 0; q < scales.length; q++) {
      double[] cells = new double[measured.grid.count()];
      for (int entry = q * covers.length; entry < weights.length; entry++) {
        int p = entry / covers.length;
        SensingGrid.Cover cover = covers[entry % covers.length];
        for (int k = 0; k < cover.cells.length; k++) {
          cells[cover.cells[k]] += cover.shares[k] * scales[p] * loadings[p][q] * weights[entry];
        }
      }
      double[] terms = measured.throughTransposed(cells, basis);
      double[] ofKept = Rows.pick(terms, posterior.terms);
      int kept = ofKept.length;
      parts.add(
          Rows.of(
              kept + terms.length,
              k ->
                  k < kept
                      ? Rows.dot(posterior.modes[k], ofKept, kept)
                      : deviations[k - kept] * terms[k - kept]));
    }
    return parts;
  }

  @Override
  public double mean(int entry) {
    return means[entry / covers.length][entry % covers.length];
  }

  @Override
  public double variance(int entry) {
    return Math.pow(scales[entry / covers.length], 2)
        * uncertainty.ofSupports[entry % covers.length];
  }

  /** Returns the mean square departure of a quantity's cells from their mean over a support. */
  public double within(int quantity, int support) {
    SensingGrid.Cover cover = covers[support];
    double variance = scales[quantity] * scales[quantity];
    double sum = -variance * uncertainty.ofSupports[support];
    for (int k = 0; k < cover.cells.length; k++) {
      int cell = cover.cells[k];
      sum +=
          cover.shares[k]
              * (variance * uncertainty.ofCells[cell]
                  + Math.pow(cellMeans[quantity][cell] - means[quantity][support], 2));
    }
    return cover.cells.length == 1 ? 0 : Math.max(0, sum);
  }

  /** Returns the correlation of two quantities' readings. */
  public double correlation(int first, int second) {
    return correlation[first][second];
  }

  /** Returns how well the other cells predict each one that was read, for a quantity. */
  public Map<String, Object> leaveOneOut(int quantity) {
    double[] residual = measured.factor.whiten(measured.values[quantity].clone());
    Rows.addCombination(
        residual,
        residual.length,
        Arrays.stream(posterior.means[quantity]).map(x -> -x).toArray(),
        posterior.whitened);
    double[] dual = measured.factor.finish(residual);
    double[] errors = Rows.of(dual.length, m -> dual[m] / uncertainty.precisions[m]);
    double[] scores =
        Rows.of(
            dual.length, m -> dual[m] / Math.sqrt(uncertainty.precisions[m]) / scales[quantity]);
    return Figures.map(
        "relative-error",
        Math.sqrt(Rows.squares(errors) / errors.length),
        "coverage",
        Arrays.stream(scores).filter(score -> Math.abs(score) <= 1.96).count()
            / (double) scores.length);
  }

  /** Returns what {@code summary.json} says about the basis. */
  public Map<String, Object> summary() {
    SensingGrid grid = measured.grid;
    return Figures.map(
        "cells-read",
        measured.cells.length,
        "grid-cells",
        Arrays.stream(grid.cells).boxed().toList(),
        "grid-resolution",
        Figures.list(grid.spacing),
        "terms",
        Arrays.stream(posterior.terms)
            .sorted()
            .mapToObj(
                term ->
                    Arrays.stream(grid.axes)
                        .mapToObj(axis -> Raster.position(term, grid.cells)[axis])
                        .toList())
            .toList(),
        "white-share",
        measured.background.white,
        "anisotropy",
        measured.background.anisotropy,
        "normals",
        draws.size() * draws.get(0).count());
  }
}
