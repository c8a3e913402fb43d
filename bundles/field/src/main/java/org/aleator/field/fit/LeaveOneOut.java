package org.aleator.field.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.mesh.site.Reading;
import org.aleator.numerics.DenseFactor;
import org.aleator.numerics.KdTree;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;

/** Predicts each reading by kriging from its nearest others, with the fitted model. */
final class LeaveOneOut {
  static final List<Object> HEADER =
      List.of("property", "x", "y", "z", "reading", "predicted", "low", "high", "score");

  private static final int NEIGHBOURS = 48;

  final List<List<Object>> rows;

  /**
   * The root mean square of the errors, in the property's unit and in their standard deviations.
   */
  final double error;

  final double score;

  /** The share of the readings within their 95% band. */
  final double coverage;

  LeaveOneOut(PropertyFit fit, Parallel parallel) {
    Sample sample = fit.sample;
    Structure structure = fit.regression.structure;
    DenseFactor.Entries among = structure.among(sample);
    KdTree tree = new KdTree(sample.scaled(structure.across(), structure.along()));
    int n = sample.size();
    double[] scores = new double[n];
    double[][] bands = new double[n][];
    parallel.forEach(
        "Leaving out each reading",
        n,
        i -> {
          int[] near =
              Arrays.stream(tree.nearest(i, n, NEIGHBOURS + 1)).filter(j -> j != i).toArray();
          DenseFactor factor =
              DenseFactor.of(near.length, (a, b) -> among.at(near[a], near[b]), Serial.INSTANCE);
          double[] whitened = factor.whiten(Rows.of(near.length, a -> among.at(i, near[a])));
          double mean =
              Rows.dot(whitened, factor.whiten(Rows.pick(fit.residuals, near)), near.length);
          double deviation = Math.sqrt(Math.max(1e-12, 1 - Rows.squares(whitened)));
          scores[i] = (fit.residuals[i] - mean) / deviation;
          bands[i] =
              DoubleStream.of(0, -Estimate.Z95, Estimate.Z95)
                  .map(
                      z ->
                          fit.marginal.value(
                              fit.trend[i]
                                  + Math.sqrt(fit.regression.variance) * (mean + z * deviation),
                              fit.functions,
                              i))
                  .toArray();
        });
    rows =
        IntStream.range(0, n)
            .mapToObj(
                i -> {
                  Reading at = sample.readings.get(i);
                  return List.<Object>of(
                      fit.quantity.name(),
                      at.x(),
                      at.y(),
                      at.z(),
                      at.value(),
                      bands[i][0],
                      bands[i][1],
                      bands[i][2],
                      scores[i]);
                })
            .toList();
    error = Math.sqrt(Rows.squares(Rows.of(n, i -> sample.values[i] - bands[i][0])) / n);
    score = Math.sqrt(Rows.squares(scores) / n);
    coverage =
        Arrays.stream(scores).filter(each -> Math.abs(each) <= Estimate.Z95).count() / (double) n;
  }
}
