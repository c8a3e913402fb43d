package org.aleator.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RealFourierTest {
  @Property(seed = "1", tries = 60)
  void agreesWithTheSumThatDefinesItAtOddAndEvenLengths(
      @ForAll @IntRange(min = 2, max = 70) int points, @ForAll long seed) {
    double[] signal = new Random(seed).doubles(points).toArray();
    RealFourier fourier = new RealFourier(points);
    double[] sums = new double[2 * fourier.bins()];
    for (int k = 0; k < fourier.bins(); k++) {
      for (int t = 0; t < points; t++) {
        sums[2 * k] += signal[t] * Math.cos(2 * Math.PI * k * t / points) / points;
        sums[2 * k + 1] -= signal[t] * Math.sin(2 * Math.PI * k * t / points) / points;
      }
    }
    assertArrayEquals(sums, fourier.forward(signal), 1e-13);
    assertArrayEquals(signal, fourier.inverse(sums), 1e-12);
    assertEquals(
        Rows.squares(signal) / points,
        fourier.total(Rows.of(fourier.bins(), k -> RealFourier.power(sums, k))),
        1e-13);
  }
}
