package org.aleator.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aleator.api.Execution;
import org.aleator.api.RandomField;
import org.aleator.api.Settings;
import org.aleator.field.sampling.Design;
import org.aleator.field.sampling.Sampling;
import org.aleator.numerics.Figures;
import org.aleator.numerics.NormalStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingTest {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private static RandomField plate(int modes, String... lines) {
    return Fields.open(
        "grid: {size: [10, 10], cells: [10, 10]}",
        "support: centroid",
        "method: {name: karhunen-loeve, modes: " + modes + "}",
        Fields.region("model: gaussian, length: 2", Fields.STANDARD_NORMAL),
        String.join("\n", lines));
  }

  private static int stratum(double normal, int count) {
    return (int) (count * NORMAL.cumulativeProbability(normal));
  }

  @ParameterizedTest
  @CsvSource({"50, 1, 100, 0", "50, 3, 300, 600", "7, 2, 32, 32"})
  void aPreconditionedSetHasZeroMeanAndTheTruncatedCovariance(
      int modes, int terms, int size, int first) {
    RandomField field = plate(modes, "sampling: preconditioned", "realizations: " + size);
    assertEquals(size, Fields.figure(field, "set-size"));
    Fields.assertWarns(
        "within "
            + Figures.text(Math.sqrt(2.0 * terms))
            + ". Do not use them for tail probabilities",
        field);
    double[][] truncated = Fields.covariance(field);
    List<double[]> samples = new ArrayList<>();
    field.sample(first, size, Execution.defaults(), drawn -> samples.add(drawn.values("X")));
    for (int k = 0; k < 100 * 100; k++) {
      int i = k / 100;
      int j = k % 100;
      assertEquals(0, samples.stream().mapToDouble(x -> x[i]).sum() / size, 1e-10);
      assertEquals(
          truncated[i][j], samples.stream().mapToDouble(x -> x[i] * x[j]).sum() / size, 1e-10);
    }
  }

  @Property(tries = 25, seed = "1")
  void everyNormalOfAHypercubeFallsOnceInEachStratum(
      @ForAll @IntRange(min = 1, max = 300) int size, @ForAll @IntRange(max = 5) int set) {
    Design design =
        new Sampling(Settings.of("latin-hypercube"), 1, size)
            .design(List.of(new NormalStream(1, "a")), new int[] {6});
    double[][] normals = new double[size][6];
    IntStream.range(0, size).forEach(k -> design.fill((long) set * size + k, 0, normals[k]));
    IntStream.range(0, 6)
        .forEach(
            i ->
                assertEquals(
                    size,
                    Arrays.stream(normals).map(row -> stratum(row[i], size)).distinct().count()));
  }

  @Test
  void sobolPointsFillEveryBoxOfTheFirstTwoNormalsOnce() {
    RandomField field = plate(50, "sampling: sobol");
    for (int across = 1; across <= 64; across *= 2) {
      int columns = across;
      assertEquals(
          64,
          LongStream.range(64, 128)
              .mapToObj(field::normals)
              .map(z -> List.of(stratum(z[0], columns), stratum(z[1], 64 / columns)))
              .distinct()
              .count());
    }
  }

  /** Over seeds, one member of a design is as normal and as uncorrelated as a random sample. */
  @ParameterizedTest
  @ValueSource(strings = {"latin-hypercube", "sobol"})
  void aDesignIsUnbiased(String name) {
    List<double[]> members = new ArrayList<>();
    for (int seed = 0; seed < 2000; seed++) {
      members.add(new double[3]);
      new Sampling(Settings.of(name), seed, 5)
          .design(List.of(new NormalStream(seed, "a")), new int[] {3})
          .fill(2, 0, members.get(seed));
    }
    Fields.assertMean(0, members.stream().map(z -> z[0]).toList());
    Fields.assertMean(1, members.stream().map(z -> z[1] * z[1]).toList());
    Fields.assertMean(0, members.stream().map(z -> z[0] * z[2]).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"preconditioned", "latin-hypercube", "sobol"})
  void theMeanOfASetScattersFarLessThanARandomOnesAndItsNormalsReproduceIt(String name) {
    RandomField field = plate(16, "sampling: " + name, "realizations: 64");
    double mean =
        LongStream.range(0, 64).mapToDouble(k -> field.realization(k).value("X", 45)).sum() / 64;
    assertEquals(0, mean, 0.2 / Math.sqrt(64));
    assertArrayEquals(
        field.realization(9).values("X"), field.realization(field.normals(9)).values("X"));
  }
}
