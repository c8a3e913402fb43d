package org.aleator.truss.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.truss.model.Noise;
import org.aleator.truss.model.Readings;

/**
 * What a fit is asked to explain. A reading is gain·strain plus noise, where the gain is 1 except
 * for the gauges in {@link #freeGains}.
 */
public final class Problem {
  final Readings readings;
  final Noise noise;

  /** The nominal stiffnesses, scaled to the readings. */
  final double[] centre;

  /** The bars whose gain is fitted, in ascending order. */
  final int[] freeGains;

  /** Creates a problem in which every gain is 1. */
  public Problem(Readings readings, Noise noise, double[] centre) {
    this(readings, noise, centre.clone(), new int[0]);
  }

  Problem(Readings readings, Noise noise, double[] centre, int[] freeGains) {
    this.readings = readings;
    this.noise = noise;
    this.centre = centre;
    this.freeGains = freeGains;
  }

  Problem with(Readings other) {
    return new Problem(other, noise, centre, freeGains);
  }

  Problem with(Noise other) {
    return new Problem(readings, other, centre, freeGains);
  }

  Problem withGain(int bar) {
    return new Problem(
        readings,
        noise,
        centre,
        IntStream.concat(Arrays.stream(freeGains), IntStream.of(bar)).sorted().toArray());
  }

  boolean hasFreeGain(int bar) {
    return Arrays.binarySearch(freeGains, bar) >= 0;
  }
}
