package org.aleator.field.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.field.grid.WaveField;
import org.aleator.numerics.NormalStream;
import org.aleator.numerics.Rows;

/** Gaussian variables with mean 0, as weighted sums of independent generators' fields. */
public final class Mixture implements Source {
  private final List<Factor> factors;
  private final double[][] loadings;
  private final double[][] variances;
  private final int supports;

  /**
   * A generator that is independent of the others. It gives one Gaussian field, or several after
   * each other.
   *
   * @param average the mean that its values are conditioned on
   */
  public record Factor(GaussianField field, Optional<GivenAverage> average, Draw draw) {
    /** Creates a factor that a stream drives. */
    public Factor(GaussianField field, Optional<GivenAverage> average, NormalStream stream) {
      this(field, average, new Draw(stream, field.generator().normalCount()));
    }
  }

  /**
   * Wraps the arrays without copying them.
   *
   * @param loadings by variable, the weight of each of the factors' fields
   * @param variances by variable and support
   */
  public Mixture(List<Factor> factors, double[][] loadings, double[][] variances) {
    this.factors = factors;
    this.loadings = loadings;
    this.variances = variances;
    supports = variances[0].length;
  }

  /** Returns the factors. */
  public List<Factor> factors() {
    return factors;
  }

  /** Returns the weight of each field in a variable. */
  public double[] loadings(int variable) {
    return loadings[variable].clone();
  }

  @Override
  public List<Draw> draws() {
    return factors.stream().map(Factor::draw).toList();
  }

  @Override
  public double[][] values(Normals normals) {
    double[][] values = {};
    int firstField = 0;
    for (Factor factor : factors) {
      double[][] drawn = normals.of(factor.draw);
      int size = factor.field.covariance().size();
      double[][] fields = new double[drawn.length][size];
      factor.field.draw(drawn, fields);
      factor.average.ifPresent(average -> Arrays.stream(fields).forEach(average::apply));
      if (loadings.length == 1) {
        return fields;
      }
      values = firstField == 0 ? new double[drawn.length][loadings.length * supports] : values;
      for (int b = 0; b < drawn.length; b++) {
        mix(firstField, fields[b], values[b], false);
      }
      firstField += size / supports;
    }
    return values;
  }

  @Override
  public List<double[]> adjoint(double[] weights) {
    List<double[]> parts = new ArrayList<>();
    int firstField = 0;
    for (Factor factor : factors) {
      if (factor.field.waves().filter(WaveField::hasFixedAmplitudes).isPresent()) {
        throw new InputException(
            "Waves of fixed amplitude have no adjoint.", "Give the method 'amplitudes: random'.");
      }
      double[][] fields = {new double[factor.field.covariance().size()]};
      if (loadings.length == 1) {
        System.arraycopy(weights, 0, fields[0], 0, supports);
      } else {
        mix(firstField, fields[0], weights, true);
      }
      factor.average.ifPresent(average -> average.applyTransposed(fields[0]));
      double[][] normals = new double[1][factor.draw.count()];
      factor.field.generator().applyTransposed(fields, normals);
      parts.add(normals[0]);
      firstField += fields[0].length / supports;
    }
    return parts;
  }

  /** Returns the covariance that two entries should have. */
  public double target(int first, int second) {
    double sum = 0;
    int firstField = 0;
    for (Factor factor : factors) {
      int fields = factor.field.covariance().size() / supports;
      for (int pair = 0; pair < fields * fields; pair++) {
        double weight =
            loadings[first / supports][firstField + pair / fields]
                * loadings[second / supports][firstField + pair % fields];
        sum +=
            weight == 0
                ? 0
                : weight
                    * factor
                        .field
                        .covariance()
                        .between(
                            pair / fields * supports + first % supports,
                            pair % fields * supports + second % supports);
      }
      firstField += fields;
    }
    return sum;
  }

  /** Returns the covariance that the generators give some weighted sums of the entries. */
  public double[][] covariance(double[][] weights) {
    double[][] products = new double[weights.length][weights.length];
    int firstField = 0;
    for (Factor factor : factors) {
      double[][] fields = new double[weights.length][factor.field.covariance().size()];
      for (int b = 0; b < weights.length; b++) {
        mix(firstField, fields[b], weights[b], true);
      }
      double[][] normals = new double[weights.length][factor.draw.count()];
      factor.field.generator().applyTransposed(fields, normals);
      for (int b = 0; b < weights.length; b++) {
        for (int c = 0; c < weights.length; c++) {
          products[b][c] += Rows.dot(normals[b], normals[c], normals[b].length);
        }
      }
      firstField += fields[0].length / supports;
    }
    return products;
  }

  private void mix(int firstField, double[] fields, double[] entries, boolean transposed) {
    for (int k = 0; k < fields.length / supports; k++) {
      for (int p = 0; p < loadings.length; p++) {
        double weight = loadings[p][firstField + k];
        double[] from = transposed ? entries : fields;
        double[] to = transposed ? fields : entries;
        int source = (transposed ? p : k) * supports;
        int target = (transposed ? k : p) * supports;
        for (int i = 0; i < supports && weight != 0; i++) {
          to[target + i] += weight * from[source + i];
        }
      }
    }
  }

  @Override
  public double mean(int entry) {
    return 0;
  }

  @Override
  public double variance(int entry) {
    return variances[entry / supports][entry % supports];
  }
}
