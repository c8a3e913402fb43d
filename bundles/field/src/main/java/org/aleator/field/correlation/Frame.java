package org.aleator.field.correlation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.spi.CorrelationModel.Distance;
import org.jspecify.annotations.Nullable;

/**
 * The map from a lag in space to <em>scaled</em> coordinates, along the axes of anisotropy and in
 * units of θ, with the way those combine into a distance. The layered form's vertical is scaled z.
 */
public final class Frame {
  private final double[] matrix = new double[9];
  private final Distance distance;

  /**
   * Creates a frame.
   *
   * @param axes the axes of space that θ refers to
   * @param degrees none, one turn of the first axis towards the second, or turns about z, y′ and x″
   */
  Frame(int[] axes, double[] theta, double[] degrees, Distance distance) {
    this.distance = distance;
    int[] order = IntStream.concat(Arrays.stream(axes), IntStream.range(0, 3)).distinct().toArray();
    double[][] directions = new double[3][3];
    for (int k = 0; k < 3; k++) {
      directions[k][order[k]] = 1;
    }
    int[][] planes = {{0, 1}, {2, 0}, {1, 2}};
    for (int k = 0; k < degrees.length; k++) {
      turn(directions[planes[k][0]], directions[planes[k][1]], Math.toRadians(degrees[k]));
    }
    double longest = Arrays.stream(theta).max().orElseThrow();
    for (int k = 0; k < 3; k++) {
      int row = distance == Distance.LAYERED ? (k + 3 - axes.length) % 3 : k;
      for (int axis = 0; axis < 3; axis++) {
        matrix[3 * row + axis] = directions[k][axis] / (k < theta.length ? theta[k] : longest);
      }
    }
  }

  private static void turn(double[] from, double[] towards, double angle) {
    for (int axis = 0; axis < 3; axis++) {
      double old = from[axis];
      from[axis] = Math.cos(angle) * old + Math.sin(angle) * towards[axis];
      towards[axis] = Math.cos(angle) * towards[axis] - Math.sin(angle) * old;
    }
  }

  /** Returns one scaled coordinate of a lag. */
  public double scaled(int row, double x, double y, double z) {
    return matrix[3 * row] * x + matrix[3 * row + 1] * y + matrix[3 * row + 2] * z;
  }

  /** Returns the lag in space for scaled coordinates. The matrix's rows are orthogonal. */
  public double[] unscaled(double... scaled) {
    double[] lag = new double[3];
    for (int row = 0; row < 3; row++) {
      double squared = scaled(row, matrix[3 * row], matrix[3 * row + 1], matrix[3 * row + 2]);
      for (int axis = 0; axis < 3; axis++) {
        lag[axis] += scaled[row] * matrix[3 * row + axis] / squared;
      }
    }
    return lag;
  }

  /** Returns the scaled length of a unit step along an axis of space. */
  public double stretch(int axis) {
    return Math.sqrt(
        matrix[axis] * matrix[axis]
            + matrix[3 + axis] * matrix[3 + axis]
            + matrix[6 + axis] * matrix[6 + axis]);
  }

  /** Tells whether the distance is Euclidean, so that a kernel's only kink is at lag 0. */
  public boolean isEuclidean() {
    return distance == Distance.EUCLIDEAN;
  }

  /** Returns the squared distance for scaled coordinates. */
  double squared(double x, double y, double z) {
    if (distance == Distance.EUCLIDEAN) {
      return x * x + y * y + z * z;
    }
    double across =
        distance == Distance.LAYERED ? Math.sqrt(x * x + y * y) : Math.abs(x) + Math.abs(y);
    double sum = across + Math.abs(z);
    return sum * sum;
  }

  /** Returns the squared distance for a lag in space. */
  double squaredInSpace(double[] lag) {
    return squared(
        scaled(0, lag[0], lag[1], lag[2]),
        scaled(1, lag[0], lag[1], lag[2]),
        scaled(2, lag[0], lag[1], lag[2]));
  }

  /**
   * Tells whether the distance has no kink within a box around a scaled lag.
   *
   * @param x the lag, as are y and z
   * @param margin the half sides of the box
   */
  public boolean isSmoothAround(double x, double y, double z, double[] margin) {
    double across = margin[0] * margin[0] + margin[1] * margin[1];
    return switch (distance) {
      case EUCLIDEAN -> x * x + y * y + z * z >= across + margin[2] * margin[2];
      case LAYERED -> x * x + y * y >= across && Math.abs(z) >= margin[2];
      case SEPARABLE ->
          Math.abs(x) >= margin[0] && Math.abs(y) >= margin[1] && Math.abs(z) >= margin[2];
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Frame frame
        && distance == frame.distance
        && Arrays.equals(matrix, frame.matrix);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(matrix);
  }

  /** Tells whether each scaled coordinate lies along one axis of space. */
  boolean isAligned() {
    return IntStream.range(0, 3)
        .allMatch(
            row ->
                Arrays.stream(matrix, 3 * row, 3 * row + 3).filter(entry -> entry != 0).count()
                    <= 1);
  }
}
