package org.aleator.mesh.deck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.numerics.Ranking;
import org.aleator.numerics.Rows;

/**
 * Sorts elements into bins of similar values, by k-means in standard deviations and weighted by
 * size. A bin takes the mean of its elements, so the mean over the volume stays as it was.
 */
final class Bins {
  private static final int MOST_SWEEPS = 30;

  /** The distances that the sweeps may compute. */
  private static final double WORK = 1e8;

  /** Each element's bin. */
  final int[] binOf;

  /** By bin and property; NaN in a bin that ended up empty. */
  final double[][] means;

  private final double[][] values;
  private final double[] weights;
  private final double[] scales;

  /** Bins values that are given by element and property. */
  Bins(double[][] values, double[] weights, int most) {
    this.values = values;
    this.weights = weights;
    binOf = new int[values.length];
    int[] all = IntStream.range(0, values.length).toArray();
    scales = Arrays.stream(squares(all)).map(sum -> sum > 0 ? 1 / sum : 0).toArray();
    List<int[]> bins = split(all, most);
    means = bins.stream().map(this::mean).toArray(double[][]::new);
    IntStream.range(0, bins.size())
        .forEach(bin -> Arrays.stream(bins.get(bin)).forEach(element -> binOf[element] = bin));
    for (int sweep = 0;
        sweep < Math.min(MOST_SWEEPS, WORK / values.length / means.length);
        sweep++) {
      improve();
    }
  }

  /**
   * Halves the bin with the largest error at its mean, along its widest property, again and again.
   */
  private List<int[]> split(int[] all, int most) {
    List<int[]> bins = new ArrayList<>(List.of(all));
    List<double[]> errors = new ArrayList<>(List.of(Rows.product(squares(all), scales)));
    while (bins.size() < most) {
      int worst = Ranking.largest(bins.size(), 1, bin -> Arrays.stream(errors.get(bin)).sum())[0];
      int axis = Ranking.largest(scales.length, 1, property -> errors.get(worst)[property])[0];
      int[] members = bins.get(worst);
      double cut = mean(members)[axis];
      int[] low = Arrays.stream(members).filter(element -> values[element][axis] < cut).toArray();
      if (low.length == 0 || low.length == members.length) {
        break;
      }
      int[] high = Arrays.stream(members).filter(element -> values[element][axis] >= cut).toArray();
      bins.set(worst, low);
      errors.set(worst, Rows.product(squares(low), scales));
      bins.add(high);
      errors.add(Rows.product(squares(high), scales));
    }
    return bins;
  }

  private void improve() {
    List<List<Integer>> members =
        Stream.<List<Integer>>generate(ArrayList::new).limit(means.length).toList();
    for (int element = 0; element < values.length; element++) {
      double least = distance(element, binOf[element]);
      for (int bin = 0; bin < means.length; bin++) {
        double distance = distance(element, bin);
        if (distance < least) {
          least = distance;
          binOf[element] = bin;
        }
      }
      members.get(binOf[element]).add(element);
    }
    Arrays.setAll(
        means,
        bin ->
            members.get(bin).isEmpty()
                ? Rows.of(scales.length, property -> Double.NaN)
                : mean(members.get(bin).stream().mapToInt(element -> element).toArray()));
  }

  private double distance(int element, int bin) {
    double sum = 0;
    for (int property = 0; property < scales.length; property++) {
      double gap = values[element][property] - means[bin][property];
      sum += scales[property] * gap * gap;
    }
    return sum;
  }

  /** Sums the departures from the first member, so that a constant stays exact. */
  private double[] mean(int[] members) {
    double[] first = values[members[0]];
    double total = Arrays.stream(members).mapToDouble(element -> weights[element]).sum();
    return Rows.of(
        first.length,
        property ->
            first[property]
                + Arrays.stream(members)
                        .mapToDouble(
                            element ->
                                weights[element] * (values[element][property] - first[property]))
                        .sum()
                    / total);
  }

  private double[] squares(int[] members) {
    double[] mean = mean(members);
    return Rows.of(
        mean.length,
        property ->
            Arrays.stream(members)
                .mapToDouble(
                    element ->
                        weights[element] * Math.pow(values[element][property] - mean[property], 2))
                .sum());
  }

  /** Returns the share of a property's variance over the elements that the bins lose. */
  double lostVariance(int property) {
    return scales[property]
        * IntStream.range(0, values.length)
            .mapToDouble(element -> weights[element] * Math.pow(error(element, property), 2))
            .sum();
  }

  /** Returns the largest change of a property in any element. */
  double largestError(int property) {
    return IntStream.range(0, values.length)
        .mapToDouble(element -> Math.abs(error(element, property)))
        .max()
        .orElse(0);
  }

  private double error(int element, int property) {
    return values[element][property] - means[binOf[element]][property];
  }
}
