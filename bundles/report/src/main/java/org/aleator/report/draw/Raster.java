package org.aleator.report.draw;

import java.util.Arrays;

/**
 * Which row of a layout each pixel shows. It is found once, and then colours any number of frames.
 */
final class Raster {
  /** The cosine below which two faces meet at an edge. */
  private static final double CREASE = 0.8;

  final Camera camera;

  private final int[] rows;
  private final float[] depths;
  private final float[] normals;

  Raster(Camera camera) {
    this.camera = camera;
    rows = new int[camera.width * camera.height];
    depths = new float[rows.length];
    normals = new float[3 * rows.length];
    Arrays.fill(rows, -1);
    Arrays.fill(depths, Float.POSITIVE_INFINITY);
  }

  /** Fills a projected triangle. A pixel takes the row of the nearest corner. */
  void triangle(double[] a, double[] b, double[] c, int rowA, int rowB, int rowC) {
    int firstX = (int) Math.max(0, Math.ceil(Math.min(a[0], Math.min(b[0], c[0])) - 0.5));
    int lastX =
        (int) Math.min(camera.width - 1, Math.floor(Math.max(a[0], Math.max(b[0], c[0])) - 0.5));
    int firstY = (int) Math.max(0, Math.ceil(Math.min(a[1], Math.min(b[1], c[1])) - 0.5));
    int lastY =
        (int) Math.min(camera.height - 1, Math.floor(Math.max(a[1], Math.max(b[1], c[1])) - 0.5));
    double area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    for (int y = firstY; y <= lastY && area != 0; y++) {
      for (int x = firstX; x <= lastX; x++) {
        double toB = ((x + 0.5 - a[0]) * (c[1] - a[1]) - (y + 0.5 - a[1]) * (c[0] - a[0])) / area;
        double toC = ((b[0] - a[0]) * (y + 0.5 - a[1]) - (b[1] - a[1]) * (x + 0.5 - a[0])) / area;
        double toA = 1 - toB - toC;
        int pixel = y * camera.width + x;
        if (Math.min(toA, Math.min(toB, toC)) >= -1e-9
            && put(
                pixel,
                toA * a[2] + toB * b[2] + toC * c[2],
                toA >= Math.max(toB, toC) ? rowA : toB >= toC ? rowB : rowC)) {
          double alongX = ((b[2] - a[2]) * (c[1] - a[1]) - (c[2] - a[2]) * (b[1] - a[1])) / area;
          double alongY = ((c[2] - a[2]) * (b[0] - a[0]) - (b[2] - a[2]) * (c[0] - a[0])) / area;
          double length = Math.sqrt(1 + alongX * alongX + alongY * alongY);
          normals[3 * pixel] = (float) (alongX / length);
          normals[3 * pixel + 1] = (float) (alongY / length);
          normals[3 * pixel + 2] = (float) (1 / length);
        }
      }
    }
  }

  void dot(double[] centre, int radius, int row) {
    for (int y = Math.max(0, (int) centre[1] - radius);
        y <= Math.min(camera.height - 1, (int) centre[1] + radius);
        y++) {
      for (int x = Math.max(0, (int) centre[0] - radius);
          x <= Math.min(camera.width - 1, (int) centre[0] + radius);
          x++) {
        put(y * camera.width + x, centre[2], row);
      }
    }
  }

  private boolean put(int pixel, double depth, int row) {
    boolean nearer = (float) depth < depths[pixel];
    if (nearer) {
      depths[pixel] = (float) depth;
      rows[pixel] = row;
    }
    return nearer;
  }

  /** Shading would falsify the colours, so creases are drawn as lines. */
  private boolean isCrease(int pixel, int other) {
    if (other >= rows.length || normals[3 * pixel + 2] == 0 || normals[3 * other + 2] == 0) {
      return false;
    }
    return normals[3 * pixel] * normals[3 * other]
            + normals[3 * pixel + 1] * normals[3 * other + 1]
            + normals[3 * pixel + 2] * normals[3 * other + 2]
        < CREASE;
  }

  byte[] levels(double[] values, Scale scale) {
    byte[] levels = new byte[rows.length];
    for (int pixel = 0; pixel < rows.length; pixel++) {
      int row = rows[pixel];
      if (row < 0) {
        levels[pixel] = Png.EMPTY;
      } else if (((pixel + 1) % camera.width > 0 && isCrease(pixel, pixel + 1))
          || isCrease(pixel, pixel + camera.width)) {
        levels[pixel] = Png.EDGE;
      } else {
        levels[pixel] =
            Double.isNaN(values[row])
                ? Png.NO_VALUE
                : (byte) Colours.level(scale.share(values[row]));
      }
    }
    return levels;
  }
}
