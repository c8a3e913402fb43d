package org.aleator.history.gaussian;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.spi.Parallel;
import org.aleator.history.spec.Coherence;
import org.aleator.history.spec.Inputs;
import org.aleator.history.spec.TimeAxis;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/**
 * The factor of the coherence matrix in every bin. It is computed at as few bins as the tolerance
 * allows, and is linear between them; its rows keep the length 1, so every spectrum stays exact.
 */
public final class CoherenceFactors {
  private static final double TOLERANCE = 1e-3;
  private static final int BLOCK = 256;
  private static final long MOST_ENTRIES = 100_000_000;

  private final NavigableMap<Integer, HermitianFactor> knots = new TreeMap<>();
  private final int size;
  private final int bins;
  private double error;

  /** Factors the coherence of some channels. */
  public CoherenceFactors(Coherence coherence, int size, TimeAxis axis, Parallel parallel) {
    this.size = size;
    bins = axis.bins();
    NavigableSet<Integer> first = new TreeSet<>(List.of(bins - 1));
    for (int k = 1; k < bins; k *= 2) {
      first.add(k);
    }
    for (double corner : coherence.corners()) {
      int below = (int) Math.max(1, Math.min(bins - 2, corner / axis.omega(1)));
      first.addAll(List.of(below, below + 1));
    }
    List<Integer> wanted = List.copyOf(first);
    while (!wanted.isEmpty()) {
      if ((long) (knots.size() + wanted.size()) * size * size / 2 > MOST_ENTRIES) {
        throw new InputException(
            "The coherence of "
                + size
                + " channels changes too often with the frequency to be held.",
            "Give fewer channels, or a smoother coherence.");
      }
      List<Integer> round = wanted;
      HermitianFactor[] found = new HermitianFactor[round.size()];
      parallel.forEach(
          found.length,
          i -> found[i] = new HermitianFactor(coherence, size, axis.omega(round.get(i))));
      int[] unsettled =
          IntStream.range(0, found.length)
              .filter(i -> !settles(round.get(i), found[i]))
              .map(round::get)
              .toArray();
      IntStream.range(0, found.length).forEach(i -> knots.put(round.get(i), found[i]));
      wanted =
          Arrays.stream(unsettled)
              .flatMap(k -> IntStream.of(inside(before(k - 1), k), inside(k, after(k + 1))))
              .filter(k -> !knots.containsKey(k))
              .distinct()
              .boxed()
              .toList();
    }
  }

  /**
   * Returns the bin to test. At a simple share of the way, a phase that makes whole turns would
   * pass.
   */
  private static int inside(int from, int to) {
    int offset = (int) ((Math.sqrt(2) - 1) * (to - from));
    while (offset < to - from
        && BigInteger.valueOf(offset).gcd(BigInteger.valueOf(to - from)).intValue() != 1) {
      offset++;
    }
    return from + offset;
  }

  private int before(int bin) {
    return Objects.requireNonNullElse(knots.floorKey(bin), 1);
  }

  private int after(int bin) {
    return Objects.requireNonNullElse(knots.ceilingKey(bin), bins - 1);
  }

  private HermitianFactor knot(int bin) {
    return Objects.requireNonNull(knots.get(bin));
  }

  /**
   * Tells whether the knots so far give a new one. Rows that are off by d move a coherence by 2d at
   * most.
   */
  private boolean settles(int bin, HermitianFactor exact) {
    if (knots.isEmpty()) {
      return false;
    }
    double worst = 0;
    for (int i = 0; i < size; i++) {
      double[] off = row(i, bin);
      Rows.add(off, off.length, -1, exact.row(i));
      worst = Math.max(worst, 2 * Math.sqrt(Rows.squares(off)));
    }
    error = worst <= TOLERANCE ? Math.max(error, worst) : error;
    return worst <= TOLERANCE;
  }

  /** Returns row i in a bin from 1 on: its real parts, and then its imaginary parts. */
  double[] row(int i, int bin) {
    int from = before(bin);
    int to = after(bin);
    return knot(from).towards(knot(to), from == to ? 0 : (double) (bin - from) / (to - from), i);
  }

  /** Overwrites each channel's coefficients w with L·w. */
  void mix(double[][] coefficients) {
    double[][] plain = new double[size][2 * BLOCK];
    double[][] turned = new double[size][2 * BLOCK];
    double[][] ends = new double[2][2 * BLOCK];
    for (int start = 1; size > 1 && start < bins; ) {
      int from = before(start);
      int to = after(start + 1);
      int count = Math.min(BLOCK, Math.max(1, to - start));
      List<HermitianFactor> both = List.of(knot(from), knot(to));
      for (int j = 0; j < size; j++) {
        System.arraycopy(coefficients[j], 2 * start, plain[j], 0, 2 * count);
        for (int at = 0;
            (both.get(0).isComplex() || both.get(1).isComplex()) && at < 2 * count;
            at += 2) {
          turned[j][at] = -plain[j][at + 1];
          turned[j][at + 1] = plain[j][at];
        }
      }
      for (int i = 0; i < size; i++) {
        for (int end = 0; end < 2; end++) {
          Arrays.fill(ends[end], 0, 2 * count, 0);
          Rows.addCombination(ends[end], 2 * count, both.get(end).real[i], plain);
          Rows.addCombination(ends[end], 2 * count, both.get(end).imaginary[i], turned);
        }
        double gap = 1 - both.get(0).overlap(i, both.get(1));
        for (int k = 0; k < count; k++) {
          double t = (double) (start + k - from) / Math.max(1, to - from);
          double scale = 1 / Math.sqrt(1 - 2 * t * (1 - t) * gap);
          for (int at = 2 * k; at < 2 * k + 2; at++) {
            coefficients[i][2 * start + at] = scale * ((1 - t) * ends[0][at] + t * ends[1][at]);
          }
        }
      }
      start += count;
    }
  }

  /** Returns the coherence that channels i > j get, with real and imaginary parts alternating. */
  public double[] achieved(int i, int j) {
    double[] achieved = new double[2 * bins];
    for (int k = 1; k < bins; k++) {
      double[] a = row(i, k);
      double[] b = row(j, k);
      for (int m = 0; m <= j; m++) {
        achieved[2 * k] += a[m] * b[m] + a[i + 1 + m] * b[j + 1 + m];
        achieved[2 * k + 1] += a[i + 1 + m] * b[m] - a[m] * b[j + 1 + m];
      }
    }
    return achieved;
  }

  /** Returns the largest change that made the coherences possible together. */
  public double repair() {
    return knots.values().stream().mapToDouble(knot -> knot.repair).max().orElse(0);
  }

  /** Warns if the study's coherences are not possible together, and returns the errors. */
  public Map<String, Object> report(Inputs inputs) {
    if (repair() > 0.01) {
      inputs.warn(
          "At some frequencies the coherences are not possible together, and were changed by up to "
              + Figures.text(repair(), 2)
              + ". See coherence.csv.");
    }
    return Figures.map("coherence-repair", repair(), "coherence-interpolation-error", error);
  }
}
