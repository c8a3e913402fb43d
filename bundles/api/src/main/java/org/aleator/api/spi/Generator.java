package org.aleator.api.spi;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An immutable linear map A from standard normals to Gaussian values on the supports, with A·Aᵀ
 * close to the target covariance. It maps batches of vectors; a vector's result must not depend, in
 * any bit, on the rest of its batch.
 */
@ConsumerType
public interface Generator {
  /** Returns the number of columns of A. */
  int normalCount();

  /** Sets {@code values[b]} to A·{@code normals[b]} for each b, leaving the normals unchanged. */
  void apply(double[][] normals, double[][] values);

  /** Sets {@code normals[b]} to Aᵀ·{@code values[b]} for each b, leaving the values unchanged. */
  void applyTransposed(double[][] values, double[][] normals);

  /** Returns what {@code summary.json} says about it, such as its rank. */
  default Map<String, Object> summary() {
    return Map.of();
  }
}
