package org.aleator.field.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.aleator.field.Fields;
import org.junit.jupiter.api.Test;

/** A method on a grid is exact only on cells of its own. */
abstract class GridContract extends GeneratorContract {
  static final String STANDARD = Fields.STANDARD_NORMAL;

  @Override
  double grading() {
    return 1;
  }

  /** Each cell of the coarse mesh is four of the fine one. */
  @Test
  void oneSeedGivesTheSameGroundOnAnyMesh() {
    String method =
        "method: {name: "
            + method()
            + ", domain: {origin: [-1, 0], size: [6, 4]}, resolution: 0.125}";
    String region = Fields.region("model: exponential, theta: 2", STANDARD);
    double[] coarse =
        Fields.open("grid: {size: [4, 3], cells: [8, 6]}", method, region)
            .realization(5)
            .values("X");
    double[] fine =
        Fields.open("grid: {size: [4, 3], cells: [16, 12]}", method, region)
            .realization(5)
            .values("X");
    for (int cell = 0; cell < coarse.length; cell++) {
      int corner = 2 * (cell % 8) + 32 * (cell / 8);
      assertEquals(
          coarse[cell],
          (fine[corner] + fine[corner + 1] + fine[corner + 16] + fine[corner + 17]) / 4,
          1e-12);
    }
  }

  @Test
  void aDomainMustHoldTheMeshAndHaveAResolution() {
    Fields.assertRefused(
        "Add 'resolution'",
        () ->
            Fields.open(
                "grid: {size: [4, 3], cells: [8, 6]}",
                "method: {name: " + method() + ", domain: {size: [4, 3]}}",
                Fields.region("model: exponential, theta: 2", STANDARD)));
    Fields.assertRefused(
        "does not hold element",
        () ->
            Fields.open(
                "grid: {size: [4, 3], cells: [8, 6]}",
                "method: {name: " + method() + ", domain: {size: [4, 2]}, resolution: 0.5}",
                Fields.region("model: exponential, theta: 2", STANDARD)));
  }
}
