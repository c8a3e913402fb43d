package org.aleator.field.generator;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.spi.Covariance;
import org.aleator.api.spi.Generator;
import org.aleator.field.covariance.Spread;
import org.aleator.field.grid.GridGenerator;
import org.aleator.field.grid.WaveField;
import org.aleator.field.modes.ModalGenerator;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/**
 * A Gaussian field that is ready to sample, with its measured errors as shares of the variances.
 *
 * @param method the name of the method that made the generator
 * @param generatorError how far the generator's covariance is from {@code covariance}
 * @param quadratureError how far {@code covariance} is from the true element integrals
 */
public record GaussianField(
    Covariance covariance,
    String method,
    Generator generator,
    double generatorError,
    double quadratureError) {
  /** The error at which a field warns; it leaves a margin to a correlation error of 0.02. */
  public static final double WARNS_ABOVE = 0.015;

  /** Returns the waves of a spectral generator. */
  public Optional<WaveField> waves() {
    return generator instanceof GridGenerator grid && grid.field() instanceof WaveField waves
        ? Optional.of(waves)
        : Optional.empty();
  }

  /** Sets each vector of values from its standard normals. */
  public void draw(double[][] normals, double[][] values) {
    generator.apply(
        waves()
            .map(waves -> Arrays.stream(normals).map(waves::shaped).toArray(double[][]::new))
            .orElse(normals),
        values);
  }

  /** Returns what a user must know about the method, each as the end of a sentence. */
  public List<String> warnings() {
    return generator instanceof ModalGenerator modal
        ? modal.warnings()
        : waves().map(WaveField::warnings).orElse(List.of());
  }

  /** Returns the sum of both errors. */
  public double error() {
    return generatorError + quadratureError;
  }

  /** Returns the correlation that two of its fields have on one support, as the mean over a few. */
  public double correlation(int first, int second, int supports) {
    return IntStream.range(0, 4)
        .map(k -> Spread.index(k, supports))
        .mapToDouble(
            i -> {
              double[][] units = new double[2][covariance.size()];
              double[][] rows = new double[2][generator.normalCount()];
              units[0][first * supports + i] = 1;
              units[1][second * supports + i] = 1;
              generator.applyTransposed(units, rows);
              return Rows.dot(rows[0], rows[1], rows[0].length)
                  / Math.sqrt(Rows.squares(rows[0]) * Rows.squares(rows[1]) + Double.MIN_NORMAL);
            })
        .average()
        .orElseThrow();
  }

  /** Returns what {@code summary.json} says about it. */
  public Map<String, Object> summary() {
    Map<String, Object> summary = new LinkedHashMap<>(Map.of("method", method));
    summary.putAll(generator.summary());
    summary.putAll(
        Figures.map(
            "normals", generator.normalCount(),
            "generator-error", generatorError,
            "quadrature-error", quadratureError));
    return Collections.unmodifiableMap(summary);
  }
}
