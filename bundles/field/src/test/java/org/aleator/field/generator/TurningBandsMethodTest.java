package org.aleator.field.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.aleator.api.RandomField;
import org.aleator.field.BoxCovariance;
import org.aleator.field.Fields;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurningBandsMethodTest extends GridContract {
  @Override
  String method() {
    return "turning-bands";
  }

  @Override
  double tolerance() {
    return 0.015;
  }

  @Override
  boolean serves(BoxCovariance model, int axes) {
    return axes > 1 && model == BoxCovariance.GAUSSIAN;
  }

  /**
   * Across a line, its process does not change, so distant cells keep its share of the variance.
   */
  @ParameterizedTest
  @CsvSource({
    "'lines: 4', 0.1, 0.5",
    "'directions: random', 0.015, 0.2",
    "'directions: even', 0, 0.015"
  })
  void theDefaultLinesLeaveNoStreaks(String options, double least, double most) {
    RandomField field =
        Fields.open(
            "grid: {size: [8, 8], cells: [32, 32]}",
            "method: {name: turning-bands, " + options + "}",
            Fields.region("model: exponential, theta: 1", STANDARD));
    assertEquals((least + most) / 2, Fields.figure(field, "covariance-error"), (most - least) / 2);
  }
}
