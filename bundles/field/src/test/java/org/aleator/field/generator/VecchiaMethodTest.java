package org.aleator.field.generator;

import org.aleator.api.RandomField;
import org.aleator.field.Fields;
import org.junit.jupiter.api.Test;

class VecchiaMethodTest extends GeneratorContract {
  @Override
  String method() {
    return "vecchia";
  }

  @Override
  double tolerance() {
    return 0.01;
  }

  @Test
  void tooFewNeighboursWarn() {
    RandomField field =
        Fields.open(
            "grid: {size: [9, 9], cells: [30, 30]}",
            "method: {name: vecchia, neighbours: 1}",
            Fields.region("model: exponential, theta: 4", Fields.STANDARD_NORMAL));
    Fields.assertWarns("from the vecchia generator", field);
  }
}
