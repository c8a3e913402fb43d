package org.aleator.report.draw;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The map from values to the way along an axis, and its ticks. */
record Scale(double low, double high, boolean logarithmic) {
  /** Lower values of a logarithmic axis would flatten the rest. */
  private static final double MOST_DECADES = 1e-14;

  /** Returns one that holds some values, with a share of room at each end. */
  static Scale around(DoubleStream values, boolean logarithmic, double room) {
    DoubleSummaryStatistics range =
        values
            .filter(value -> Double.isFinite(value) && (!logarithmic || value > 0))
            .summaryStatistics();
    if (range.getCount() == 0) {
      return new Scale(1, 10, logarithmic);
    }
    if (logarithmic) {
      double least = Math.max(range.getMin(), MOST_DECADES * range.getMax());
      double factor =
          Math.max(Math.pow(range.getMax() / least, room), range.getMax() < 3 * least ? 1.6 : 1);
      return new Scale(least / factor, range.getMax() * factor, true);
    }
    double width = range.getMax() - range.getMin();
    double margin =
        width > 1e-9 * Math.abs(range.getMax())
            ? room * width
            : range.getMax() == 0 ? 1 : Math.abs(range.getMax()) / 10;
    return new Scale(range.getMin() - margin, range.getMax() + margin, false);
  }

  /** Returns 0 at the low end and 1 at the high one. */
  double share(double value) {
    return logarithmic
        ? Math.log(value / low) / Math.log(high / low)
        : (value - low) / (high - low);
  }

  double[] ticks(int wanted) {
    if (logarithmic) {
      int first = (int) Math.floor(Math.log10(low));
      int decades = (int) Math.ceil(Math.log10(high)) - first;
      return IntStream.rangeClosed(first, first + decades)
          .filter(power -> power % (1 + decades / (wanted + 2)) == 0)
          .boxed()
          .flatMapToDouble(
              power ->
                  (high / low < 150 ? DoubleStream.of(1, 2, 5) : DoubleStream.of(1))
                      .map(digit -> digit * Math.pow(10, power)))
          .filter(tick -> tick >= low && tick <= high)
          .toArray();
    }
    double unit = Math.pow(10, Math.floor(Math.log10((high - low) / wanted)));
    double step =
        unit
            * DoubleStream.of(1, 2, 5)
                .filter(digit -> (high - low) / (digit * unit) <= wanted + 1)
                .findFirst()
                .orElse(10);
    return IntStream.rangeClosed(0, wanted + 1)
        .mapToDouble(k -> (Math.ceil(low / step - 1e-9) + k) * step)
        .filter(tick -> tick <= high + 1e-9 * step)
        .toArray();
  }

  static String label(double tick) {
    return Markup.number(tick, 9);
  }
}
