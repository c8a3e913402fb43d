package org.aleator.field.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.aleator.api.RandomField;
import org.aleator.field.Fields;
import org.aleator.numerics.Figures;
import org.junit.jupiter.api.Test;

class CholeskyMethodTest extends GeneratorContract {
  @Override
  String method() {
    return "cholesky";
  }

  @Override
  double tolerance() {
    return 1e-8;
  }

  @Test
  void aRankThatIsTooLowWarnsWithTheFigure() {
    RandomField field =
        Fields.open(
            "grid: {size: 10, cells: 40}",
            "support: centroid",
            "method: {name: cholesky, rank: 5}",
            Fields.region("model: exponential, theta: 4", Fields.STANDARD_NORMAL));
    double[][] implied = Fields.covariance(field);
    double lost = IntStream.range(0, 40).mapToDouble(i -> 1 - implied[i][i]).max().orElseThrow();
    assertEquals(5, field.normalCount());
    assertEquals(lost, Fields.figure(field, "covariance-error"), 1e-9);
    Fields.assertWarns("off by up to " + Figures.text(lost, 2), field);
  }
}
