package org.aleator.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class InputExceptionTest {
  @Test
  void severalErrorsAreListedOnceEach() {
    InputException first = new InputException("A is wrong.", "Mend it.");
    InputException second = new InputException("B is wrong.", "Mend it.");
    InputException all =
        InputException.of(List.of(first, InputException.of(List.of(second, first))));
    assertEquals(List.of(first, second), all.errors());
    assertEquals("A is wrong. Mend it.\nB is wrong. Mend it.", all.getMessage());
  }

  @Test
  void noErrorIsTheCallersMistake() {
    assertThrows(IllegalArgumentException.class, () -> InputException.of(List.of()));
  }
}
