package org.aleator.report.draw;

import java.util.List;
import org.aleator.mesh.plot.BarDrawing;
import org.aleator.mesh.plot.Chart;
import org.aleator.mesh.plot.MeshMap;
import org.aleator.mesh.plot.Plot;
import org.aleator.mesh.plot.Section;
import org.aleator.numerics.Figures;

/** Lays a report's pictures out within a size. */
public final class Gallery {
  /** The characters for all pictures, and of those for the frames that maps can do without. */
  private static final int BUDGET = 4_000_000;

  private static final int FOR_MAPS = 2_600_000;

  private Gallery() {}

  /** Returns the sections as HTML. */
  public static String of(List<Section> sections) {
    long frames =
        sections.stream()
            .flatMap(section -> section.plots().stream())
            .mapToLong(plot -> plot instanceof MeshMap map ? map.frames().size() : 0)
            .sum();
    MapPicture maps = new MapPicture();
    StringBuilder html = new StringBuilder();
    int omitted = 0;
    for (Section section : sections.stream().filter(each -> !each.plots().isEmpty()).toList()) {
      html.append("<h2>")
          .append(Markup.escaped(section.title()))
          .append("</h2>\n<div class=\"plots\">");
      for (Plot plot : section.plots()) {
        String picture =
            plot instanceof Chart chart
                ? ChartPicture.of(chart)
                : plot instanceof MeshMap map
                    ? maps.draw(map, (long) FOR_MAPS * map.frames().size() / frames)
                    : BarPicture.of((BarDrawing) plot);
        if (html.length() + picture.length() > BUDGET) {
          omitted++;
        } else {
          boolean half =
              plot instanceof Chart
                  || (plot instanceof MeshMap map
                      && map.frames().size() == 1
                      && !picture.contains(">slice at "));
          html.append(half ? "<figure class=\"half\">" : "<figure>")
              .append(picture)
              .append("<figcaption>")
              .append(Markup.escaped(plot.caption()))
              .append("</figcaption></figure>\n");
        }
      }
      html.append("</div>\n");
    }
    return html
        + (omitted > 0
            ? "<p>To keep this file small, it leaves out "
                + Figures.count(omitted, "picture")
                + ".</p>\n"
            : "");
  }
}
