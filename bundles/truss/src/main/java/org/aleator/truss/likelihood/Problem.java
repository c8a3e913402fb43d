package org.aleator.truss.likelihood;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.aleator.truss.model.Noise;
import org.aleator.truss.model.Readings;

/**
 * What a fit is asked to explain. A reading is gain·strain plus noise, where the gain is 1 except
 * for the gauges in {@link #freeGains}.
 */
public final class Problem {
  /** The weights of (ln EA/centre)² beside χ². The weak one only keeps an unseen bar at rest. */
  private static final double WEAK_PULL = 0.01;

  static final double FIRM_PULL = 1;
  private static final double PINNING_PULL = 100;

  final Readings readings;
  final Noise noise;

  /** The nominal stiffnesses, scaled to the readings. */
  final double[] centre;

  /** The bars whose gain is fitted, in ascending order. */
  final int[] freeGains;

  /** The bars that are too poorly known to be reported, and would chase the noise if not pulled. */
  final BitSet firm;

  private IntPredicate pinned = bar -> false;

  /** Creates a problem in which every gain is 1. */
  public Problem(Readings readings, Noise noise, double[] centre) {
    this(readings, noise, centre.clone(), new int[0], new BitSet());
  }

  private Problem(Readings readings, Noise noise, double[] centre, int[] freeGains, BitSet firm) {
    this.readings = readings;
    this.noise = noise;
    this.centre = centre;
    this.freeGains = freeGains;
    this.firm = firm;
  }

  double pull(int bar) {
    return pinned.test(bar) ? PINNING_PULL : firm.get(bar) ? FIRM_PULL : WEAK_PULL;
  }

  Problem with(Readings other) {
    return new Problem(other, noise, centre, freeGains, firm);
  }

  Problem with(Noise other) {
    return new Problem(readings, other, centre, freeGains, firm);
  }

  Problem withGains(int[] bars) {
    return new Problem(readings, noise, centre, bars, firm);
  }

  Problem withGain(int bar) {
    return withGains(
        IntStream.concat(Arrays.stream(freeGains), IntStream.of(bar)).sorted().toArray());
  }

  Problem withFirm(IntPredicate bars) {
    BitSet pulled = new BitSet();
    IntStream.range(0, centre.length).filter(bars).forEach(pulled::set);
    return new Problem(readings, noise, centre, freeGains, pulled);
  }

  /** Returns a problem that keeps some bars near their centre. Problems derived from it do not. */
  Problem withPinned(IntPredicate bars) {
    Problem held = with(noise);
    held.pinned = bars;
    return held;
  }

  boolean hasFreeGain(int bar) {
    return Arrays.binarySearch(freeGains, bar) >= 0;
  }
}
