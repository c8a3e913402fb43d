package org.aleator.field.generator;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.aleator.api.spi.Generator;
import org.aleator.field.covariance.SupportCovariance;
import org.aleator.numerics.Figures;

/**
 * A Gaussian field that is ready to sample, with its measured errors as shares of the variances.
 *
 * @param method the name of the method that made the generator
 * @param generatorError how far the generator's covariance is from {@code covariance}
 * @param quadratureError how far {@code covariance} is from the true element integrals
 */
public record GaussianField(
    SupportCovariance covariance,
    String method,
    Generator generator,
    double generatorError,
    double quadratureError) {
  /** Returns the sum of both errors. */
  public double error() {
    return generatorError + quadratureError;
  }

  /** Returns what {@code summary.json} says about it. */
  public Map<String, Object> summary() {
    Map<String, Object> summary = new LinkedHashMap<>(Map.of("method", method));
    summary.putAll(generator.details());
    summary.putAll(
        Figures.map(
            "normals", generator.normalCount(),
            "generator-error", generatorError,
            "quadrature-error", quadratureError));
    return Collections.unmodifiableMap(summary);
  }
}
