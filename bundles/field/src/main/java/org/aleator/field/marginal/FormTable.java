package org.aleator.field.marginal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A form averaged over what an element's Gaussian mean g leaves open: E[f(g + √r·Z)] with r = 1 -
 * γ, tabulated in g and r. A positive form is tabulated by its logarithm, which keeps it positive.
 */
final class FormTable {
  private static final int PER_UNIT = 16;
  private static final int G_REACH = 6;
  private static final int G_NODES = 2 * G_REACH * PER_UNIT + 4;
  private static final int Z_REACH = 15;
  private static final double RESIDUAL_STEP = 1 / 24.0;
  private static final double QUADRATURE_STEP = 0.25;

  private final Form form;
  private final double harmonicOffset;
  private final boolean logarithmic;
  private final double leastResidual;
  private final double residualStep;
  private final double[][] table;

  /**
   * Tabulates a form for residual variances in a range.
   *
   * @param harmonicOffset NaN for the plain mean, or c for the mean 1/E[1/(c + f)] - c
   */
  FormTable(Form form, double harmonicOffset, double leastResidual, double mostResidual) {
    this.form = form;
    this.harmonicOffset = harmonicOffset;
    this.leastResidual = leastResidual;
    logarithmic = form.low() == 0;
    double span = mostResidual - leastResidual;
    int count = span < 1e-12 ? 1 : Math.max(4, 1 + (int) Math.ceil(span / RESIDUAL_STEP));
    residualStep = span / Math.max(1, count - 1);
    int reach = mostResidual > 0 ? Z_REACH : G_REACH + 1;
    double[] fine = new double[2 * reach * PER_UNIT + 1];
    Arrays.setAll(fine, i -> stored(form.at(i / (double) PER_UNIT - reach)));
    DoubleUnaryOperator interpolated = z -> restored(cubic(fine, (z + reach) * PER_UNIT));
    table = new double[count][G_NODES];
    for (int j = 0; j < count; j++) {
      double residual = leastResidual + j * residualStep;
      Arrays.setAll(
          table[j],
          i ->
              stored(
                  mean(
                      interpolated,
                      (i - 1.0) / PER_UNIT - G_REACH,
                      residual,
                      harmonicOffset,
                      QUADRATURE_STEP)));
    }
  }

  /** Returns the plain or harmonic mean of f(g + √residual·Z). */
  static double mean(
      DoubleUnaryOperator f, double g, double residual, double harmonicOffset, double step) {
    if (residual == 0) {
      return f.applyAsDouble(g);
    }
    double s = Math.sqrt(residual);
    if (Double.isNaN(harmonicOffset)) {
      return Form.expected(z -> f.applyAsDouble(g + s * z), step);
    }
    // E[f/(c + f)]/E[1/(c + f)] is the same, without cancellation when f is small.
    double inverse = Form.expected(z -> 1 / (harmonicOffset + f.applyAsDouble(g + s * z)), step);
    return harmonicOffset == 0
        ? 1 / inverse
        : Form.expected(z -> 1 / (1 + harmonicOffset / f.applyAsDouble(g + s * z)), step) / inverse;
  }

  double high() {
    return form.high();
  }

  double at(double g, double residual) {
    if (!(Math.abs(g) < G_REACH)) {
      return Math.min(
          form.high(), mean(form.quantile(), g, residual, harmonicOffset, QUADRATURE_STEP));
    }
    double x = (g + G_REACH) * PER_UNIT + 1;
    if (table.length == 1) {
      return restored(cubic(table[0], x));
    }
    double y = (residual - leastResidual) / residualStep;
    int j = Math.max(1, Math.min(table.length - 3, (int) y));
    return restored(
        cubic(
            cubic(table[j - 1], x),
            cubic(table[j], x),
            cubic(table[j + 1], x),
            cubic(table[j + 2], x),
            y - j));
  }

  private double stored(double value) {
    return logarithmic ? Math.log(Math.max(value, 1e-300)) : value;
  }

  private double restored(double stored) {
    double value = logarithmic ? Math.exp(stored) : stored;
    return value > form.high() ? form.high() : value;
  }

  private static double cubic(double[] values, double x) {
    int i = (int) x;
    double rise = values[i + 1] - values[i];
    // Beside a much steeper interval, a cubic would not increase.
    return Math.max(values[i] - values[i - 1], values[i + 2] - values[i + 1]) > 3 * rise
        ? values[i] + (x - i) * rise
        : cubic(values[i - 1], values[i], values[i + 1], values[i + 2], x - i);
  }

  /** The cubic through values at -1, 0, 1 and 2, by Newton's differences. */
  private static double cubic(double a, double b, double c, double d, double t) {
    double second = a - 2 * b + c;
    double third = d - a + 3 * (b - c);
    return b + t * (c - b + (t - 1) * (0.5 * second + (t + 1) * third * (1 / 6.0)));
  }
}
