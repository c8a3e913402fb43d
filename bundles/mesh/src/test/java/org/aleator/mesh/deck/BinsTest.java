package org.aleator.mesh.deck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aleator.mesh.text.DeckNumbers;
import org.aleator.numerics.Rows;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinsTest {
  /** The mean square errors of the best quantizers of a standard normal (Max, 1960). */
  @ParameterizedTest
  @CsvSource({"2, 0.3634", "4, 0.1175", "8, 0.03454"})
  void aNormalLosesWhatTheBestQuantizerLoses(int count, double best) {
    int size = 40_000;
    Random random = new Random(1);
    double[][] values =
        Stream.generate(() -> new double[] {random.nextGaussian()})
            .limit(size)
            .toArray(double[][]::new);
    Bins bins = new Bins(values, Rows.of(size, k -> 1), count);
    double fourth =
        IntStream.range(0, size)
                .mapToDouble(k -> Math.pow(values[k][0] - bins.means[bins.binOf[k]][0], 4))
                .sum()
            / size;
    assertEquals(best, bins.lostVariance(0), 4 * Math.sqrt(fourth / size));
  }

  @Property(tries = 100, seed = "1")
  void binsKeepTheWeightedMeanAndAConstant(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(40);
    int most = 1 + random.nextInt(50);
    double[][] values =
        Stream.generate(() -> new double[] {1e7 * random.nextDouble(), 0.3})
            .limit(size)
            .toArray(double[][]::new);
    double[] weights = random.doubles(size, 0.01, 1).toArray();
    Bins bins = new Bins(values, weights, most);
    assertTrue(bins.means.length <= most);
    assertEquals(
        0,
        IntStream.range(0, size)
            .mapToDouble(k -> weights[k] * (values[k][0] - bins.means[bins.binOf[k]][0]))
            .sum(),
        1e-6);
    assertEquals(0, bins.largestError(1));
    assertEquals(0, bins.lostVariance(0), most >= size ? 0 : 1 + 1e-12);
  }

  @Property(seed = "1")
  void everyNumberFitsTwentyCharacters(@ForAll long bits) {
    double value = new Random(bits).nextGaussian() * Math.pow(10, bits % 90);
    assertTrue(DeckNumbers.text(value).length() <= 20);
    assertEquals(value, Double.parseDouble(DeckNumbers.text(value)), 5e-13 * Math.abs(value));
  }
}
