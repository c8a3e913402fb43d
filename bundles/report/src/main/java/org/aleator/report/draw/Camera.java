package org.aleator.report.draw;

import java.util.Arrays;
import org.aleator.mesh.geometry.Space;

/** Projects space onto pixels: along an axis, or obliquely from above. */
final class Camera {
  /** A thinner model is stretched, and its axes show that. */
  private static final double FLATTEST = 5;

  /** A view of fewer pixels is stretched sooner. */
  private static final int SMALL = 300;

  private static final double[][] OBLIQUE = {
    {0.866, 0.5, 0}, {-0.211, 0.366, 0.906}, {-0.453, 0.785, -0.423}
  };

  final int width;
  final int height;

  private final double[] low;
  private final double[] high;

  /** Right, up and away, for each unit of x, y and z. */
  private final double[][] rows = new double[3][3];

  private final double[] least = new double[2];

  /** The axes to the right and upwards; empty for the oblique view. */
  private final int[] axes;

  /** Fits a box into a number of pixels. */
  Camera(double[] low, double[] high, int[] axes, int mostWidth, int mostHeight) {
    this.low = low;
    this.high = high;
    this.axes = axes;
    double longest =
        Arrays.stream(axes.length == 0 ? new int[] {0, 1, 2} : axes)
            .mapToDouble(axis -> high[axis] - low[axis])
            .max()
            .orElseThrow();
    double[] size = new double[2];
    for (int axis = 0; axis < 3; axis++) {
      double extent = high[axis] - low[axis];
      for (int row = 0; row < 3; row++) {
        double along = axes.length == 0 ? OBLIQUE[row][axis] : row < 2 && axes[row] == axis ? 1 : 0;
        rows[row][axis] =
            along * Math.max(1, longest / extent / (mostWidth < SMALL ? 2 : FLATTEST));
      }
      size[0] += Math.abs(rows[0][axis]) * extent;
      size[1] += Math.abs(rows[1][axis]) * extent;
    }
    double zoom = Math.min(mostWidth / size[0], mostHeight / size[1]);
    width = (int) Math.max(1, Math.round(zoom * size[0]));
    height = (int) Math.max(1, Math.round(zoom * size[1]));
    for (int row = 0; row < 3; row++) {
      for (int axis = 0; axis < 3; axis++) {
        rows[row][axis] *= zoom;
        if (row < 2) {
          least[row] += Math.min(0, rows[row][axis] * (high[axis] - low[axis]));
        }
      }
    }
  }

  /** Returns the pixel's column, its row from the top, and the depth. */
  double[] project(double x, double y, double z) {
    double[] seen = new double[3];
    for (int row = 0; row < 3; row++) {
      seen[row] =
          rows[row][0] * (x - low[0]) + rows[row][1] * (y - low[1]) + rows[row][2] * (z - low[2]);
    }
    seen[0] -= least[0];
    seen[1] = height - (seen[1] - least[1]);
    return seen;
  }

  double[] project(double[] point) {
    return project(point[0], point[1], point[2]);
  }

  /** Returns the labelled axes, around a picture whose corner is at a place. */
  String axes(double left, double top) {
    if (axes.length > 0) {
      return new Axes(
              left,
              top,
              width,
              height,
              new Scale(low[axes[0]], high[axes[0]], false),
              new Scale(low[axes[1]], high[axes[1]], false))
          .draw(Space.axisName(axes[0]), Space.axisName(axes[1]), false);
    }
    StringBuilder svg =
        new StringBuilder("<g transform=\"translate(" + Markup.point(left, top) + ")\">");
    for (int axis = 0; axis < 3; axis++) {
      double[] corner = {axis == 1 ? high[0] : low[0], low[1], low[2]};
      double[] from = project(corner);
      corner[axis] = high[axis];
      double[] to = project(corner);
      svg.append(Markup.line(from[0], from[1], to[0], to[1], "#555"));
      String name = Space.axisName(axis);
      // The ends of a range in map coordinates are too long for a label, and differ too little.
      String range =
          Math.abs(low[axis]) < 1e4
              ? Markup.number(low[axis], 4) + " to " + Markup.number(high[axis], 4)
              : "span " + Markup.number(high[axis] - low[axis], 3);
      double x = (from[0] + to[0]) / 2;
      double y = (from[1] + to[1]) / 2;
      svg.append(
          axis == 2
              ? Markup.upright(x - 8, y, name + ": " + range)
              : Markup.text(
                  x + (axis == 0 ? -4 : 6),
                  y + 18,
                  axis == 0 ? "end" : "start",
                  name + ": " + range));
    }
    return svg.append("</g>").toString();
  }
}
