package org.aleator.field.sketch;

import java.util.Arrays;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Rows;

/** A property at one place, as a series of Hermite polynomials in its Gaussian value. */
final class PlaceLaw {
  private static final int TERMS = 10;
  private static final double STEP = 0.25;

  private final double[] terms = new double[TERMS + 1];
  private final double deviation;

  PlaceLaw(Subject subject, int place) {
    double median = subject.value(place, 0);
    for (int point = -20; point <= 20; point++) {
      double z = STEP * point;
      double weighted = STEP * Functions.normalDensity(z) * (subject.value(place, z) - median);
      double before = 0;
      double polynomial = 1;
      for (int k = 0; k <= TERMS; k++) {
        terms[k] += weighted * polynomial;
        double next = (z * polynomial - Math.sqrt(k) * before) / Math.sqrt(k + 1);
        before = polynomial;
        polynomial = next;
      }
    }
    terms[0] += median;
    deviation = Math.sqrt(Rows.squares(Arrays.copyOfRange(terms, 1, terms.length)));
  }

  /** Returns a value's distance from the mean in standard deviations, or 0 where it cannot vary. */
  double standardised(double value) {
    return deviation > 0 ? (value - terms[0]) / deviation : 0;
  }

  double correlation(PlaceLaw other, double gaussian) {
    double sum = 0;
    for (int k = TERMS; k > 0; k--) {
      sum = (sum + terms[k] * other.terms[k]) * gaussian;
    }
    return deviation > 0 && other.deviation > 0 ? sum / (deviation * other.deviation) : 0;
  }
}
