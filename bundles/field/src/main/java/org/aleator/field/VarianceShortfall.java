package org.aleator.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.covariance.ElementVariance;
import org.aleator.field.marginal.Expansion;
import org.aleator.field.marginal.Marginal;
import org.aleator.field.support.Places;
import org.aleator.field.support.Support;
import org.aleator.mesh.geometry.Element;
import org.aleator.numerics.Ranking;
import org.aleator.numerics.Rows;

/** Measures the share of an element average's true variance that the pipeline leaves out. */
final class VarianceShortfall {
  /** The Gauss order for the effect of a trend, by the element's dimension. */
  private static final int[] ORDER = {1, 48, 16, 8};

  private final Marginal marginal;
  private final Kernel kernel;
  private final Places places;
  private final Support support;
  private final double[] variances;

  VarianceShortfall(
      Marginal marginal, Kernel kernel, Places places, Support support, double[] variances) {
    this.marginal = marginal;
    this.kernel = kernel;
    this.places = places;
    this.support = support;
    this.variances = variances;
  }

  /**
   * Returns the largest share in the element with the least γ and in those with the steepest
   * trends.
   */
  double largest() {
    return IntStream.concat(
            Arrays.stream(Ranking.largest(variances.length, 1, i -> -variances[i])),
            Arrays.stream(marginal.steepest()))
        .filter(place -> !places.isPoint(place) && variances[place] > 0)
        .mapToDouble(place -> Math.abs(1 - keptOfSkew(place) * keptOfTrend(places.element(place))))
        .max()
        .orElse(0);
  }

  private double correlation(double gaussian) {
    return marginal.expansion().correlation(marginal.expansion(), gaussian);
  }

  /** The pipeline gives an average the variance Σ a_k²·γ^k; the true one is ∬ Σ a_k²·ρ^k. */
  private double keptOfSkew(int place) {
    if (support != Support.AVERAGE || marginal.expansion().equals(Expansion.IDENTITY)) {
      return 1;
    }
    double exact = ElementVariance.of(kernel, this::correlation, places.element(place));
    return exact > 0 ? Math.min(1, correlation(variances[place]) / exact) : 1;
  }

  /**
   * The pipeline weighs all of an element alike; under a trend the true variance is ∬ w(x)·w(y)·ρ.
   */
  private double keptOfTrend(Element element) {
    if (marginal.steepest().length == 0) {
      return 1;
    }
    List<double[]> points = new ArrayList<>();
    element.integrate(
        ORDER[element.shape().dimension()],
        (at, weight) -> {
          double[] point =
              Rows.of(5, row -> row < 3 ? kernel.frame().scaled(row, at[0], at[1], at[2]) : weight);
          point[4] *= marginal.influence(Rows.of(3, axis -> element.origin(axis) + at[axis]));
          points.add(point);
        });
    double uneven = meanCorrelation(points, 4);
    return uneven > 0 ? meanCorrelation(points, 3) / uneven : 1;
  }

  private double meanCorrelation(List<double[]> points, int weight) {
    double sum = 0;
    double total = 0;
    for (double[] a : points) {
      total += a[weight];
      for (double[] b : points) {
        sum += a[weight] * b[weight] * kernel.at(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
      }
    }
    return sum / (total * total);
  }
}
