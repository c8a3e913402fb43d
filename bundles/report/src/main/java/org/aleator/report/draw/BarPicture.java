package org.aleator.report.draw;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.mesh.plot.BarDrawing;
import org.aleator.numerics.Rows;

/** Draws a truss. */
final class BarPicture {
  private static final int LEFT = 62;
  private static final int TOP = 8;
  private static final int MOST_LABELLED = 60;
  private static final int MOST_DRAWN = 60_000;
  private static final int MOST_MARKS = 200;
  private static final double ARROW = 34;

  private final BarDrawing drawing;
  private final Camera camera;
  private final Scale scale;
  private final StringBuilder svg = new StringBuilder();

  private BarPicture(BarDrawing drawing) {
    this.drawing = drawing;
    scale =
        new Scale(
            drawing.bars().stream()
                .mapToDouble(BarDrawing.Bar::value)
                .filter(Double::isFinite)
                .reduce(0.6 * drawing.most(), Math::min),
            drawing.most(),
            false);
    List<DoubleSummaryStatistics> ranges =
        IntStream.range(0, 3)
            .mapToObj(
                axis ->
                    drawing.bars().stream()
                        .flatMapToDouble(
                            bar -> DoubleStream.of(bar.from().get(axis), bar.to().get(axis)))
                        .summaryStatistics())
            .toList();
    double[] extents = Rows.of(3, axis -> ranges.get(axis).getMax() - ranges.get(axis).getMin());
    // Room for the arrows.
    double room = 0.1 * Arrays.stream(extents).max().orElseThrow();
    boolean flat = extents[2] == 0;
    camera =
        new Camera(
            Rows.of(3, axis -> ranges.get(axis).getMin() - room),
            Rows.of(3, axis -> ranges.get(axis).getMax() + room),
            flat ? new int[] {0, 1} : new int[0],
            600,
            flat ? 340 : 480);
  }

  static String of(BarDrawing drawing) {
    return new BarPicture(drawing).draw();
  }

  private double[] at(List<Double> point) {
    return camera.project(point.get(0), point.get(1), point.get(2));
  }

  private String draw() {
    svg.append(Markup.open(LEFT + camera.width + 60, TOP + camera.height + 40, drawing.caption()))
        .append(camera.axes(LEFT, TOP))
        .append("<g stroke-linecap=\"round\" transform=\"translate(" + LEFT + " " + TOP + ")\">");
    bars();
    drawing.supports().stream()
        .limit(MOST_MARKS)
        .map(this::at)
        .forEach(
            at ->
                svg.append(
                    Markup.path(
                        "M" + Markup.point(at[0], at[1]) + "l-6 11h12z",
                        "fill=\"#fff\" stroke=\"#000\"")));
    drawing.loads().stream().limit(MOST_MARKS).forEach(this::arrow);
    for (BarDrawing.Bar bar :
        drawing.bars().size() <= MOST_LABELLED ? drawing.bars() : List.<BarDrawing.Bar>of()) {
      double[] from = at(bar.from());
      double[] to = at(bar.to());
      // Off the middle, where diagonals cross.
      svg.append("<g class=\"halo\">")
          .append(
              Markup.text(
                  0.62 * from[0] + 0.38 * to[0],
                  0.62 * from[1] + 0.38 * to[1] + 4,
                  "middle",
                  bar.label()))
          .append("</g>");
    }
    return svg.append("</g></svg>").append(Colours.legend(scale, drawing.quantity())).toString();
  }

  /**
   * The lowest values are drawn last and are the last to be left out, so that no damage is hidden.
   */
  private void bars() {
    Map<Integer, Set<String>> byLevel = new TreeMap<>();
    for (BarDrawing.Bar bar : drawing.bars()) {
      double[] from = at(bar.from());
      double[] to = at(bar.to());
      byLevel
          .computeIfAbsent(
              Double.isNaN(bar.value()) ? Colours.LEVELS : Colours.level(scale.share(bar.value())),
              level -> new LinkedHashSet<>())
          .add(
              "M"
                  + Math.round(from[0])
                  + " "
                  + Math.round(from[1])
                  + "L"
                  + Math.round(to[0])
                  + " "
                  + Math.round(to[1]));
    }
    String width =
        "stroke-width=\""
            + Markup.pixel(Math.max(1, Math.min(5, 40 / Math.sqrt(drawing.bars().size()))))
            + "\" ";
    Deque<String> paths = new ArrayDeque<>();
    int room = MOST_DRAWN;
    for (Map.Entry<Integer, Set<String>> level : byLevel.entrySet()) {
      paths.push(
          Markup.path(
              level.getValue().stream().limit(Math.max(0, room)).collect(Collectors.joining()),
              level.getKey() == Colours.LEVELS
                  ? "stroke=\"#888\" stroke-width=\"1.5\" stroke-dasharray=\"4 4\""
                  : width + "stroke=\"" + Colours.css(level.getKey()) + "\""));
      room -= level.getValue().size();
    }
    paths.forEach(svg::append);
  }

  private void arrow(BarDrawing.Arrow load) {
    double[] from = at(load.at());
    double[] toward =
        camera.project(Rows.of(3, axis -> load.at().get(axis) + load.force().get(axis)));
    double angle = Math.atan2(toward[1] - from[1], toward[0] - from[0]);
    svg.append(
            Markup.path(
                "M0 0H" + ARROW + "m-8 -5l8 5l-8 5",
                "fill=\"none\" stroke=\"#d55e00\" stroke-width=\"2.5\" transform=\"translate("
                    + Markup.point(from[0], from[1])
                    + ") rotate("
                    + Markup.pixel(Math.toDegrees(angle))
                    + ")\""))
        .append("<g class=\"halo\">")
        .append(
            Markup.text(
                from[0] + ARROW * Math.cos(angle),
                from[1] + ARROW * Math.sin(angle) + (Math.sin(angle) > 0.3 ? 14 : -9),
                "middle",
                load.label()))
        .append("</g>");
  }
}
