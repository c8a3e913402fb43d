package org.aleator.field.marginal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Ranking;
import org.aleator.numerics.Rows;

/** The transform of any family, from tables of anchor shapes, checked against direct quadrature. */
final class TabulatedTransform implements Transform {
  private static final double[] CHECKED_SCORES = {-3.03, -1.28, -0.34, 0.47, 1.53, 3.09};
  private static final double CHECK_STEP = 0.15;

  private final Marginal marginal;
  private final double[] residuals;
  private final boolean harmonic;
  private final ShapeBlend blend;
  private final FormTable[] tables;
  private final double error;

  TabulatedTransform(Marginal marginal, double[] within, boolean harmonic, Parallel parallel) {
    // Readings can show more variation within an element than the tables reach.
    double[] residuals = Arrays.stream(within).map(variance -> Math.min(1, variance)).toArray();
    this.marginal = marginal;
    this.residuals = residuals;
    this.harmonic = harmonic;
    Family family = marginal.distribution.family;
    double[][] shapes = new double[residuals.length][];
    Arrays.setAll(shapes, this::shape);
    blend = new ShapeBlend(shapes, family::formMean);
    DoubleSummaryStatistics[] ranges = new DoubleSummaryStatistics[blend.anchors.size()];
    Arrays.setAll(ranges, anchor -> new DoubleSummaryStatistics());
    for (int place = 0; place < residuals.length; place++) {
      for (int k = blend.starts[place]; k < blend.starts[place + 1]; k++) {
        ranges[blend.anchorOf[k]].accept(residuals[place]);
      }
    }
    tables = new FormTable[ranges.length];
    parallel.forEach(
        "Tabulating the distribution", ranges.length, anchor -> tabulate(anchor, ranges[anchor]));
    int[] checked =
        IntStream.concat(
                IntStream.of(marginal.samples()),
                IntStream.of(-1, 1)
                    .map(sign -> Ranking.largest(residuals.length, 1, i -> sign * residuals[i])[0]))
            .filter(marginal::isRandom)
            .distinct()
            .toArray();
    double[] errors = new double[checked.length];
    parallel.forEach(checked.length, k -> errors[k] = errorAt(checked[k]));
    error = marginal.trendError() + Arrays.stream(errors).max().orElse(0);
  }

  /** A harmonic mean also depends on the location over the scale; its logarithm is a coordinate. */
  private double[] shape(int place) {
    Family.Law law = marginal.laws[place];
    if (!marginal.isRandom(place)) {
      return new double[0];
    }
    return harmonic && law.location() > 0
        ? new double[] {law.u(), law.v(), Math.log(law.location() / law.scale())}
        : new double[] {law.u(), law.v()};
  }

  private double offset(double[] shape) {
    return !harmonic ? Double.NaN : shape.length > 2 ? Math.exp(shape[2]) : 0;
  }

  private void tabulate(int anchor, DoubleSummaryStatistics range) {
    double[] shape = blend.anchors.get(anchor);
    tables[anchor] =
        new FormTable(
            marginal.distribution.family.form(shape[0], shape[1]),
            offset(shape),
            range.getMin(),
            range.getMax());
  }

  private double errorAt(int place) {
    Family.Law law = marginal.laws[place];
    Form form = marginal.distribution.family.form(law.u(), law.v());
    double worst = 0;
    // A fitted shape may jump anywhere, so every interval of its table is checked.
    for (double score :
        marginal.distribution.fitted.isPresent()
            ? Rows.of(128, k -> (k + 0.4) / 16 - 4)
            : CHECKED_SCORES) {
      double g = score * Math.sqrt(1 - residuals[place]);
      double exact =
          law.location()
              + law.scale()
                  * FormTable.mean(
                      form.quantile(), g, residuals[place], offset(shape(place)), CHECK_STEP);
      worst = Math.max(worst, Math.abs(value(place, g) - exact) / marginal.deviations[place]);
    }
    return worst;
  }

  @Override
  public double value(int place, double g) {
    double sum = 0;
    double high = 0;
    for (int k = blend.starts[place]; k < blend.starts[place + 1]; k++) {
      FormTable table = tables[blend.anchorOf[k]];
      sum += blend.weights[k] * table.at(g, residuals[place]);
      high = table.high();
    }
    Family.Law law = marginal.laws[place];
    return law.location() + law.scale() * (sum > high ? high : sum);
  }

  @Override
  public double error() {
    return error;
  }
}
