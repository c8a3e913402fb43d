package org.aleator.report.draw;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.mesh.plot.Chart;

/** Draws a chart, with no more points than its pixels can show. */
final class ChartPicture {
  /** Okabe and Ito's colours, which stay apart for the colour-blind. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");

  private static final int WIDTH = 430;
  private static final int HEIGHT = 250;
  private static final int MOST_POINTS = 1200;

  private final Axes axes;

  private ChartPicture(Axes axes) {
    this.axes = axes;
  }

  static String of(Chart chart) {
    Axes axes =
        new Axes(
            68,
            8,
            WIDTH - 84,
            HEIGHT - 48,
            scale(chart, Chart.Series::xs, chart.horizontal, 0.02),
            scale(chart, Chart.Series::ys, chart.vertical, 0.05));
    StringBuilder svg =
        new StringBuilder(Markup.open(WIDTH, HEIGHT, chart.caption()))
            .append(axes.draw(chart.horizontal.label(), chart.vertical.label(), true));
    List<String> coloured =
        chart.series.stream()
            .filter(
                series ->
                    series.style() != Chart.Style.AREA && series.style() != Chart.Style.DASHED)
            .map(Chart.Series::label)
            .distinct()
            .toList();
    Map<String, String> keys = new LinkedHashMap<>();
    for (Chart.Series series : chart.series) {
      int index = coloured.indexOf(series.label());
      String style =
          style(
              series,
              index >= 0
                  ? COLOURS.get(index % COLOURS.size())
                  : series.style() == Chart.Style.AREA ? "#888" : "#000");
      String steps = new ChartPicture(axes).steps(series);
      if (!steps.isEmpty()) {
        svg.append(Markup.path(steps, style));
        keys.put(
            series.label(),
            Markup.path(
                switch (series.style()) {
                  case POINTS -> "M11 6h0";
                  case AREA -> "M0 1h22v10H0z";
                  default -> "M0 6h22";
                },
                style));
      }
    }
    svg.append("</svg><div class=\"key\">");
    keys.forEach(
        (label, sample) ->
            svg.append("<span><svg width=\"22\" height=\"12\">")
                .append(sample)
                .append("</svg> ")
                .append(Markup.escaped(label))
                .append("</span> "));
    return svg.append("</div>").toString();
  }

  private static Scale scale(
      Chart chart, Function<Chart.Series, DoubleBuffer> values, Chart.Axis axis, double room) {
    return Scale.around(
        chart.series.stream().map(values).flatMapToDouble(buffer -> Arrays.stream(buffer.array())),
        axis.logarithmic(),
        room);
  }

  private static String style(Chart.Series series, String colour) {
    String stroke = "fill=\"none\" stroke=\"" + colour + "\" ";
    boolean many = series.xs().limit() > 200;
    return switch (series.style()) {
      case AREA -> "fill=\"" + colour + "\" opacity=\".28\"";
      case DASHED -> stroke + "stroke-width=\"1.3\" stroke-dasharray=\"5 3\"";
      case POINTS ->
          stroke
              + "stroke-linecap=\"round\" stroke-width=\""
              + (many ? "3\" opacity=\".6\"" : "5.5\"");
      case LINE, STROKES ->
          stroke + "stroke-linejoin=\"round\" stroke-width=\"" + (many ? "0.9" : "1.6") + "\"";
    };
  }

  private String steps(Chart.Series series) {
    StringBuilder steps = new StringBuilder();
    boolean area = series.style() == Chart.Style.AREA;
    boolean joined = false;
    for (int k : shown(series)) {
      double x = axes.x(series.xs().get(k));
      // A band that reaches 0 runs along the foot of a logarithmic axis.
      double y =
          area && axes.up().logarithmic() && series.ys().get(k) <= 0
              ? axes.top() + axes.height()
              : axes.y(series.ys().get(k));
      if (Double.isFinite(x + y)) {
        boolean continues =
            joined
                && series.style() != Chart.Style.POINTS
                && (series.style() != Chart.Style.STROKES || k % 2 == 1);
        steps
            .append(continues ? 'L' : 'M')
            .append(Markup.point(x, Math.min(y, axes.top() + axes.height())))
            .append(series.style() == Chart.Style.POINTS ? "h0" : "");
      }
      joined = Double.isFinite(x + y) || (area && joined);
    }
    return steps.toString();
  }

  /** Keeps the lowest and the highest of each run of points, so that no peak or outlier is lost. */
  private int[] shown(Chart.Series series) {
    int count = series.xs().limit();
    if (count <= MOST_POINTS) {
      return IntStream.range(0, count).toArray();
    }
    if (series.style() == Chart.Style.POINTS) {
      return firstInEachCell(series);
    }
    int runs = MOST_POINTS / 2;
    IntUnaryOperator start =
        run ->
            (int)
                (axes.across().logarithmic() && series.style() != Chart.Style.AREA
                    ? Math.max(
                        run,
                        Math.round(Math.pow(count, (double) run / runs)) - (run < runs ? 1 : 0))
                    : (long) run * count / runs);
    Comparator<Integer> byValue = Comparator.comparingDouble(series.ys()::get);
    return IntStream.range(0, runs)
        .boxed()
        .flatMap(
            run -> {
              List<Integer> own =
                  IntStream.range(start.applyAsInt(run), start.applyAsInt(run + 1))
                      .filter(k -> !Double.isNaN(series.ys().get(k)))
                      .boxed()
                      .toList();
              return own.isEmpty()
                  ? Stream.empty()
                  : Stream.of(Collections.min(own, byValue), Collections.max(own, byValue));
            })
        .mapToInt(k -> k)
        .flatMap(
            k -> series.style() == Chart.Style.STROKES ? IntStream.of(k, k ^ 1) : IntStream.of(k))
        .distinct()
        .sorted()
        .toArray();
  }

  private int[] firstInEachCell(Chart.Series series) {
    Set<Long> taken = new HashSet<>();
    return IntStream.range(0, series.xs().limit())
        .filter(
            k ->
                taken.add(
                    Math.round(axes.x(series.xs().get(k)) / 3) * HEIGHT
                        + Math.round(axes.y(series.ys().get(k)) / 3)))
        .toArray();
  }
}
