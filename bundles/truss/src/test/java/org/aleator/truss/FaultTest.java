package org.aleator.truss;

import static org.aleator.truss.Specimen.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.truss.Identification;
import org.aleator.api.truss.Identification.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Readings that the model cannot explain. */
class FaultTest {
  private static List<String> badGauges(Identification result) {
    return ((List<?>) result.summary().get("bad-gauges"))
        .stream()
            .map(entry -> ((Map<?, ?>) entry).get("bar") + " " + ((Map<?, ?>) entry).get("fault"))
            .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "likelihood, 0, dead",
    "likelihood, -1, reversed",
    "least-squares, 0, dead",
    "least-squares, -1, reversed"
  })
  void aBadGaugeIsNamedAndHarmsNoOtherBar(String estimator, double gain, String fault) {
    Specimen truss = Trusses.plane().gain(7, gain);
    Identification result = truss.identify(1, "estimator", estimator);
    assertEquals(List.of("7 " + fault), badGauges(result));
    assertTrue(List.of(5, 9).containsAll(with(result, Status.DAMAGED)));
    assertTrue(
        result.bars().stream()
            .filter(bar -> bar.stiffness().isPresent())
            .allMatch(
                bar ->
                    Math.abs(truss.error(result, bar.id()))
                        < 4 * bar.stiffness().orElseThrow().std() / truss.truth(bar.id())));
  }

  @Test
  void aMistypedReadingIsLaidAtItsGauge() {
    double[][] strains = Trusses.plane().strains(new Random(1));
    strains[3][3] = 126.7;
    Identification result = Trusses.plane().identify(strains);
    assertEquals(List.of("4 erratic"), badGauges(result));
    assertEquals(List.of(5, 9), with(result, Status.DAMAGED));
  }

  @Test
  void aLoadCaseWithTheWrongSignIsLeftOut() {
    double[][] strains = Trusses.plane().strains(new Random(1));
    strains[3] = Arrays.stream(strains[3]).map(each -> -each).toArray();
    Identification result = Trusses.plane().identify(strains);
    assertEquals(List.of("L4"), result.summary().get("bad-load-cases"));
    assertEquals(List.of(5, 9), with(result, Status.DAMAGED));
  }

  @ParameterizedTest
  @CsvSource({
    "likelihood, 1000",
    "likelihood, 0.001",
    "likelihood, 10",
    "least-squares, 1000",
    "iterative, 1000",
    "genetic, 1000"
  })
  void aWrongUnitDoesNotFit(String estimator, double factor) {
    double[][] strains =
        Arrays.stream(Trusses.TABLE_8_4)
            .map(row -> Arrays.stream(row).map(each -> factor * each).toArray())
            .toArray(double[][]::new);
    Identification result =
        Trusses.plane().identify(strains, "estimator", estimator, "noise", null);
    assertFalse(result.fits());
    assertTrue(result.headline().startsWith("The model does not fit"));
    assertTrue(result.warnings().toString().contains("Check the strains' unit"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"likelihood", "least-squares"})
  void aForgottenSupportDoesNotFit(String estimator) {
    assertFalse(
        Trusses.plane().support(4, "").identify(Trusses.TABLE_8_4, "estimator", estimator).fits());
  }

  @Test
  void compressionTakenAsPositiveIsRefused() {
    Specimen truss = Trusses.plane();
    IntStream.rangeClosed(1, 11).forEach(bar -> truss.gain(bar, -1));
    assertTrue(
        assertThrows(InputException.class, () -> truss.identify(1))
            .getMessage()
            .contains("Tension is positive"));
  }

  @Test
  void aMistypedCoordinateIsNotLaidAtTheGauges() {
    Specimen girder = Trusses.girder(4, 8, 1);
    Map<String, Object> keys = girder.keys(girder.strains(new Random(1)));
    Map<Object, Object> nodes = new LinkedHashMap<>((Map<?, ?>) keys.get("nodes"));
    nodes.put("6", List.of(2, 0.9));
    assertFalse(Specimen.SERVICE.identify(Specimen.study(keys, "nodes", nodes)).fits());
  }

  @Test
  void aGaugeThatReadsLowInADeterminateTrussIsPointedOut() {
    assertTrue(
        Trusses.warren()
            .gain(2, 0.5)
            .identify(1)
            .headline()
            .contains("Stiffer than nominal: bar 2."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"likelihood", "least-squares"})
  void oneLoadOnADeterminateTrussCannotGiveTheNoise(String estimator) {
    Specimen truss = Trusses.overhang().damage(2, 10e6);
    assertTrue(
        assertThrows(
                InputException.class,
                () -> truss.identify(1, "estimator", estimator, "noise", null))
            .getMessage()
            .contains("noise cannot be estimated"));
  }
}
