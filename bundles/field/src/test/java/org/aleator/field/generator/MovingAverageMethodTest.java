package org.aleator.field.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.aleator.api.RandomField;
import org.aleator.field.Fields;
import org.junit.jupiter.api.Test;

class MovingAverageMethodTest extends GridContract {
  @Override
  String method() {
    return "moving-average";
  }

  @Override
  double tolerance() {
    return 0.01;
  }

  @Test
  void aNormalActsOnlyWithinTheRange() {
    RandomField field =
        Fields.open(
            "grid: {size: [20], cells: [40]}",
            "support: centroid",
            "method: {name: moving-average, range: 1.5}",
            Fields.region("model: exponential, theta: 1", STANDARD));
    double[] weights = Fields.loadings(field, "X", x -> x)[20];
    assertEquals(7, Arrays.stream(weights).filter(weight -> Math.abs(weight) > 1e-12).count());
    assertEquals(1, Fields.dot(weights, weights), 1e-12);
  }
}
