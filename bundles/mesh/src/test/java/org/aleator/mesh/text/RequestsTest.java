package org.aleator.mesh.text;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.aleator.api.InputException;
import org.junit.jupiter.api.Test;

class RequestsTest {
  private static String refusal(Runnable request) {
    return assertThrows(InputException.class, request::run).problem();
  }

  @Test
  void aRunMayEndAtTheLastIndexButNotPassIt() {
    assertDoesNotThrow(() -> Requests.range(Long.MAX_VALUE - 1, 2));
    assertTrue(
        refusal(() -> Requests.range(Long.MAX_VALUE - 1, 3)).contains("passes the last index"));
    assertEquals("There is no realization -1.", refusal(() -> Requests.range(-1, 3)));
    assertEquals("The number of realizations is 0.", refusal(() -> Requests.range(0, 0)));
  }

  @Test
  void normalsMustBeAllThereAndFinite() {
    assertDoesNotThrow(() -> Requests.normals(new double[2], 2));
    assertTrue(refusal(() -> Requests.normals(new double[3], 2)).endsWith("got 3 numbers."));
    assertTrue(
        refusal(() -> Requests.normals(new double[] {0, Double.NaN}, 2))
            .endsWith("not all finite."));
  }
}
