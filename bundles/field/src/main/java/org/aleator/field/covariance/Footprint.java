package org.aleator.field.covariance;

import java.util.Arrays;
import org.aleator.field.correlation.Kernel;
import org.aleator.mesh.geometry.Element;
import org.aleator.numerics.Cholesky;

/** What the covariance needs of one support: its exact variance, and clouds scaled to have it. */
final class Footprint {
  static final Footprint POINT = new Footprint();

  /** The most points in a cloud. */
  static final int MOST_POINTS = 256;

  /** The correlation error that a cloud is refined to. */
  static final double TOLERANCE = 0.004;

  /** Within this scaled radius, second moments settle the averages of a smooth kernel. */
  private static final double SMALL_RADIUS = 0.2;

  final double variance;
  final double varianceError;

  /** The cloud for pairs near by. */
  final double[] fine;

  /** The cloud for pairs far apart; the same array if the smallest one serves both. */
  final double[] coarse;

  /** The standard deviations along the scaled axes. */
  final double[] deviations = new double[3];

  /** The correlation error that the fine cloud's own variance, or a finer cloud, suggests. */
  final double estimate;

  private Footprint() {
    variance = 1;
    varianceError = 0;
    fine = new double[] {0, 0, 0, 1};
    coarse = fine;
    estimate = 0;
  }

  Footprint(Kernel kernel, Element element, int mostPoints, double tolerance) {
    ElementVariance exact = new ElementVariance(kernel, ElementVariance.UNMAPPED, element);
    variance = exact.value();
    varianceError = exact.error();
    Clouds clouds = new Clouds(element, kernel.frame());
    Arrays.setAll(deviations, clouds::deviation);
    coarse = clouds.smallest();
    double[] cloud = coarse;
    double share = share(kernel, cloud);
    double change = 0;
    int size = 2 * Integer.highestOneBit(coarse.length / 4);
    for (; size <= mostPoints && variance > 0; size *= 2) {
      boolean resolved = Math.abs(1 - share) * clouds.neighbourCorrelation() <= tolerance;
      if (resolved && (!kernel.isSmooth() || radius() < SMALL_RADIUS)) {
        break;
      }
      double[] finer = clouds.of(size);
      change = resolved ? neighbourChange(kernel, cloud, finer) / variance : 0;
      if (resolved && change <= tolerance) {
        break;
      }
      change = 0;
      cloud = finer;
      share = share(kernel, cloud);
    }
    fine = cloud;
    estimate =
        variance > 0 ? Math.max(change, Math.abs(1 - share) * clouds.neighbourCorrelation()) : 0;
    scale(fine, Math.sqrt(share));
    if (fine.length > coarse.length) {
      scale(coarse, Math.sqrt(share));
    }
  }

  /**
   * Returns how much the covariance with a neighbour changes between two clouds. Under a smooth
   * kernel a cloud has the right variance long before it has that right.
   */
  private double neighbourChange(Kernel kernel, double[] cloud, double[] finer) {
    double worst = 0;
    for (int k = 0; k < 6; k++) {
      double[] lag = new double[3];
      lag[k / 2] = (k % 2 == 0 ? 2.5 : -2.5) * deviations[k / 2];
      double change =
          kernel.between(cloud, finer, lag[0], lag[1], lag[2])
              - kernel.between(finer, finer, lag[0], lag[1], lag[2]);
      worst = Math.max(worst, 2 * Math.abs(change));
    }
    return worst;
  }

  /** Returns the exact variance over the cloud's. */
  private double share(Kernel kernel, double[] cloud) {
    return variance > 0 ? variance / kernel.between(cloud, cloud, 0, 0, 0) : 0;
  }

  private static void scale(double[] cloud, double amplitude) {
    for (int k = 3; k < cloud.length; k += 4) {
      cloud[k] *= amplitude;
    }
  }

  int size() {
    return fine.length / 4;
  }

  /** Returns a scaled distance from the centroid that the element hardly exceeds. */
  double radius() {
    return 2.5 * Math.sqrt(Cholesky.dot(deviations, deviations, 3));
  }
}
