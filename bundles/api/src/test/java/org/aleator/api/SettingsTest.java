package org.aleator.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static Settings value(Object value) {
    return Settings.of(Map.of("mean", value), new Origin("s.yaml", 7)).get("mean");
  }

  @ParameterizedTest
  @CsvSource({"30e6, 3.0e7", "-1.5E+3, -1500", ".5, 0.5", "2., 2", "+4, 4"})
  void readsNumbersAsEngineersWriteThem(String text, double expected) {
    assertEquals(expected, value(text).number());
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", ".nan", ".inf", "1e999", "30 MPa", "1,5", "0x10", "1f", "1d", ""})
  void refusesWhatIsNotAFiniteNumber(String text) {
    InputException error = assertThrows(InputException.class, () -> value(text).number());
    assertTrue(error.getMessage().startsWith("s.yaml:7: 'mean' must be a finite number"));
  }

  @Test
  void keepsEveryDigitOfAWholeNumber() {
    assertEquals(Long.MAX_VALUE - 1, value("9223372036854775806").integer(0, Long.MAX_VALUE));
    assertEquals(1000, value("1e3").integer(0, 1000));
    assertThrows(InputException.class, () -> value("1.5").integer(0, 10));
    assertThrows(InputException.class, () -> value("11").integer(0, 10));
  }

  @ParameterizedTest
  @CsvSource({"thetta, theta", "Theta, theta", "nuget, nugget", "modle, model", "angel, angle"})
  void namesTheNearestKey(String typed, String meant) {
    Settings settings = Settings.of(Map.of(typed, 1));
    List<String> valid = List.of("model", "theta", "length", "angle", "nugget", "of");
    InputException error = assertThrows(InputException.class, () -> settings.allowKeys(valid));
    assertTrue(error.remedy().startsWith("Did you mean '" + meant + "'?"), error.remedy());
  }

  @Test
  void doesNotFollowLaterChangesToTheHostsArrays() {
    double[] theta = {20, 2};
    Settings settings = value(theta);
    theta[0] = 1;
    assertArrayEquals(new double[] {20, 2}, settings.numbers());
  }

  @Property(seed = "1", tries = 200)
  void aHostsNumberKeepsItsBits(@ForAll double number) {
    assertEquals(number, value(number).number());
  }

  @Test
  void aMapWithoutAnOrderIsReadInThatOfItsKeys() {
    Map<String, Integer> own = new LinkedHashMap<>();
    List.of("q", "b", "z", "a", "k").forEach(key -> own.put(key, 1));
    assertEquals(List.of("q", "b", "z", "a", "k"), Settings.of(own).keys());
    assertEquals(List.of("a", "b", "k", "q", "z"), Settings.of(Map.copyOf(own)).keys());
    assertEquals(List.of("a", "b", "k", "q", "z"), Settings.of(new HashMap<>(own)).keys());
  }
}
