package org.aleator.report.draw;

/** A rectangle with two labelled scales. */
record Axes(double left, double top, double width, double height, Scale across, Scale up) {
  double x(double value) {
    return left + width * across.share(value);
  }

  double y(double value) {
    return top + height * (1 - up.share(value));
  }

  String draw(String horizontal, String vertical, boolean grid) {
    StringBuilder svg = new StringBuilder();
    double bottom = top + height;
    for (double tick : across.ticks(width < 300 ? 2 : 5)) {
      svg.append(
              Markup.line(
                  x(tick), grid ? top : bottom, x(tick), bottom + 4, grid ? "#e2e2e2" : "#555"))
          .append(Markup.text(x(tick), bottom + 16, "middle", Scale.label(tick)));
    }
    for (double tick : up.ticks(height < 140 ? 3 : 5)) {
      svg.append(
              Markup.line(
                  left - 4,
                  y(tick),
                  grid ? left + width : left,
                  y(tick),
                  grid ? "#e2e2e2" : "#555"))
          .append(Markup.text(left - 6, y(tick) + 4, "end", Scale.label(tick)));
    }
    return svg.append(
            Markup.path(
                "M"
                    + Markup.point(left, top)
                    + "h"
                    + Markup.pixel(width)
                    + "V"
                    + Markup.pixel(bottom)
                    + "H"
                    + Markup.pixel(left)
                    + "z",
                "stroke=\"#555\" fill=\"none\""))
        .append(Markup.text(left + width / 2, bottom + 33, "middle", horizontal))
        .append(Markup.upright(12, top + height / 2, vertical))
        .toString();
  }
}
