package org.aleator.field;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.spi.Generator;
import org.aleator.field.marginal.Transform;
import org.aleator.field.support.Places;
import org.aleator.numerics.Figures;
import org.aleator.numerics.NormalStream;

/** The properties of a region that cross-correlations link, from normals through to values. */
final class Group {
  /** An independent Gaussian field and the stream that drives it. */
  record Factor(Generator generator, NormalStream stream) {}

  /** A property, by its index in the field. */
  static final class Output {
    final int property;
    final double[] loadings;
    final Transform transform;

    Output(int property, double[] loadings, Transform transform) {
      this.property = property;
      this.loadings = loadings;
      this.transform = transform;
    }
  }

  /**
   * Gives a factor's normals for each realization of a batch. It is asked in the factors' order.
   */
  @FunctionalInterface
  interface Normals {
    double[][] of(Factor factor);
  }

  final List<Factor> factors;
  final List<Output> outputs;
  private final Places places;

  /** Each place's index among the distinct supports. */
  private final int[] supportOf;

  private final int supportCount;

  Group(List<Factor> factors, List<Output> outputs, Places places, int[] supportOf) {
    this.factors = factors;
    this.outputs = outputs;
    this.places = places;
    this.supportOf = supportOf;
    supportCount = Arrays.stream(supportOf).max().orElse(0) + 1;
  }

  /** Returns about how many numbers one realization takes while it is computed. */
  long workingSize() {
    return (factors.size() + 1L) * supportCount
        + factors.stream().mapToInt(f -> f.generator.normalCount()).max().orElse(0);
  }

  /** Fills this group's rows of {@code values}, which is by realization, property and row. */
  void compute(Normals normals, double[][][] values) {
    double[][][] gaussian = new double[values.length][factors.size()][supportCount];
    for (int k = 0; k < factors.size(); k++) {
      int factor = k;
      double[][] batch =
          Arrays.stream(gaussian).map(fields -> fields[factor]).toArray(double[][]::new);
      factors.get(k).generator.apply(normals.of(factors.get(k)), batch);
    }
    for (int b = 0; b < values.length; b++) {
      for (Output output : outputs) {
        transform(output, gaussian[b], values[b][output.property]);
      }
    }
  }

  private void transform(Output output, double[][] fields, double[] values) {
    for (int place = 0; place < supportOf.length; place++) {
      double g = 0;
      for (int k = 0; k < fields.length; k++) {
        g += output.loadings[k] * fields[k][supportOf[place]];
      }
      double value = output.transform.value(place, g);
      if (!Double.isFinite(value)) {
        throw new InputException(
            "The Gaussian value "
                + Figures.text(g)
                + " at "
                + places.name(place)
                + " gives a property that is not a finite number.",
            "Use normals of an ordinary size, or other units.");
      }
      values[places.row(place)] = value;
    }
  }
}
