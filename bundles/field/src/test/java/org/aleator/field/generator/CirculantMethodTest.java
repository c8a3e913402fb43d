package org.aleator.field.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.aleator.field.Fields;
import org.junit.jupiter.api.Test;

class CirculantMethodTest extends GridContract {
  @Override
  String method() {
    return "circulant";
  }

  @Override
  double tolerance() {
    return 2e-3;
  }

  @Test
  void padsWhereTheSmallestEmbeddingIsIndefinite() {
    String grid = "grid: {size: [1, 1], cells: [16, 16]}";
    String region = Fields.region("model: gaussian, theta: 2", Fields.STANDARD_NORMAL);
    Fields.assertWarns(
        "from the circulant generator",
        Fields.open(grid, region, "method: {name: circulant, padding: 1}"));
    assertEquals(
        0, Fields.figure(Fields.open(grid, region, "method: circulant"), "covariance-error"), 2e-3);
  }
}
