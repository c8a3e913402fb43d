package org.aleator.report.draw;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Layout;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.plot.Chart;
import org.aleator.mesh.plot.MeshMap;
import org.aleator.numerics.Rows;

/** Draws values on a mesh, frame by frame. */
final class MapPicture {
  private static final int LEFT = 62;
  private static final int TOP = 18;
  private static final int MOST_MARKS = 1500;

  /** Positive values that span more than this get a logarithmic scale. */
  private static final double WIDE = 30;

  private final Map<Layout, MeshViews> views = new HashMap<>();

  /** Returns the first frame, and further ones while they take fewer than some characters. */
  String draw(MeshMap map, long budget) {
    Space space = Space.of(map.layout().mesh());
    Range range = Range.of(map.frames().values());
    Scale scale =
        Scale.around(
            DoubleStream.of(range.least, range.most),
            range.least > 0 && range.most > WIDE * range.least,
            0);
    StringBuilder html = new StringBuilder();
    int count = 0;
    for (Map.Entry<String, double[]> frame : map.frames().entrySet()) {
      if (count > 0 && html.length() * (count + 1L) / count > budget) {
        break;
      }
      html.append("<div class=\"frame\" data-label=\"")
          .append(Markup.escaped(frame.getKey()))
          .append(count++ > 0 ? "\" hidden>" : "\">");
      if (space.dimension() < 2) {
        html.append(profile(map, frame, space, range));
      } else {
        views
            .computeIfAbsent(map.layout(), layout -> new MeshViews(layout, space))
            .views
            .forEach(view -> html.append(view(map, view, frame.getValue(), scale)));
      }
      html.append("</div>");
    }
    if (space.dimension() > 1) {
      html.append(Colours.legend(scale, map.quantity()));
    }
    if (count > 1) {
      html.append("<label><input type=\"range\" min=\"0\" value=\"0\" max=\"")
          .append(count - 1)
          .append("\"> <output>")
          .append(Markup.escaped(map.frames().keySet().iterator().next()))
          .append("</output></label>");
    }
    return html.toString();
  }

  /** The least and the greatest of the values that are finite. */
  private record Range(double least, double most) {
    static Range of(Collection<double[]> frames) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (double[] values : frames) {
        for (double value : values) {
          least = value < least && Double.isFinite(value) ? value : least;
          most = value > most && Double.isFinite(value) ? value : most;
        }
      }
      return new Range(least, most);
    }
  }

  private static String profile(
      MeshMap map, Map.Entry<String, double[]> frame, Space space, Range range) {
    int axis = space.dimension() == 0 ? 0 : space.axes()[0];
    Layout layout = map.layout();
    int[] order =
        IntStream.range(0, layout.rowCount())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> layout.centroid(row, axis)))
            .mapToInt(row -> row)
            .toArray();
    Chart chart =
        new Chart(map.caption(), Space.axisName(axis), map.quantity())
            .add(
                order.length > 1 ? Chart.Style.LINE : Chart.Style.POINTS,
                frame.getKey(),
                Rows.of(order.length, k -> layout.centroid(order[k], axis)),
                Rows.pick(frame.getValue(), order))
            // Unseen, as it has no x, but it gives every frame the same scale.
            .add(
                Chart.Style.AREA,
                "",
                new double[] {Double.NaN, Double.NaN},
                new double[] {range.least, range.most});
    return ChartPicture.of(
        chart.add(
            Chart.Style.POINTS,
            "places of readings",
            map.marks().stream().mapToDouble(mark -> mark[axis]).toArray(),
            Rows.of(map.marks().size(), k -> range.least)));
  }

  private static String view(MeshMap map, MeshViews.View view, double[] values, Scale scale) {
    Camera camera = view.raster().camera;
    String marks =
        map.marks().stream()
            .filter(
                mark ->
                    view.axis() < 0
                        || Math.abs(mark[view.axis()] - view.level()) <= view.thickness())
            .map(camera::project)
            .filter(
                at ->
                    at[0] >= -1
                        && at[0] <= camera.width + 1
                        && at[1] >= -1
                        && at[1] <= camera.height + 1)
            .map(
                at ->
                    "M"
                        + (LEFT + 2 * Math.round(at[0] / 2))
                        + " "
                        + (TOP + 2 * Math.round(at[1] / 2))
                        + "h0")
            .distinct()
            .limit(MOST_MARKS)
            .collect(Collectors.joining());
    return Markup.open(
            LEFT + camera.width + (view.title().equals("surface") ? 60 : 22),
            TOP + camera.height + 40,
            map.caption())
        + Png.image(
            view.raster().levels(values, scale),
            camera.width,
            LEFT,
            TOP,
            camera.width,
            camera.height)
        + camera.axes(LEFT, TOP)
        + Markup.text(LEFT, TOP - 6, "start", view.title())
        + (marks.isEmpty()
            ? ""
            : Markup.path(marks, "stroke=\"#fff\" stroke-width=\"4.5\" stroke-linecap=\"round\"")
                + Markup.path(
                    marks, "stroke=\"#000\" stroke-width=\"2.5\" stroke-linecap=\"round\""))
        + "</svg>";
  }
}
