package org.aleator.report.draw;

import java.util.HexFormat;
import java.util.stream.IntStream;

/** Van der Walt and Smith's perceptually uniform map, viridis, in 64 levels. */
final class Colours {
  static final int LEVELS = 64;

  private static final int[] ANCHORS = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };
  private static final int BAR = 256;

  private Colours() {}

  static int level(double share) {
    return (int) Math.max(0, Math.min(LEVELS - 1, share * LEVELS));
  }

  static int rgb(int level) {
    double place = (level + 0.5) / LEVELS * (ANCHORS.length - 1);
    int below = (int) place;
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      rgb |=
          (int)
                  Math.round(
                      (ANCHORS[below] >> shift & 255) * (below + 1 - place)
                          + (ANCHORS[below + 1] >> shift & 255) * (place - below))
              << shift;
    }
    return rgb;
  }

  static String css(int level) {
    return "#" + HexFormat.of().toHexDigits(rgb(level)).substring(2);
  }

  /** Returns the scale as a picture of its own. */
  static String legend(Scale scale, String quantity) {
    byte[] levels = new byte[LEVELS];
    IntStream.range(0, LEVELS).forEach(level -> levels[level] = (byte) level);
    StringBuilder svg =
        new StringBuilder(
                "<div class=\"scale\">"
                    + Markup.open(BAR + 60, 46, "The colour scale of " + quantity))
            .append(Png.image(levels, LEVELS, 30, 16, BAR, 10));
    for (double tick : scale.ticks(4)) {
      double x = 30 + BAR * scale.share(tick);
      svg.append(Markup.line(x, 26, x, 30, "#555"))
          .append(Markup.text(x, 42, "middle", Scale.label(tick)));
    }
    return svg.append(Markup.text(30 + BAR / 2.0, 11, "middle", quantity))
        .append("</svg></div>")
        .toString();
  }
}
