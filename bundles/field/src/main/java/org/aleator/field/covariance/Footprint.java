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
  private static final double TOLERANCE = 0.004;

  final double variance;
  final double varianceError;

  /** The cloud for pairs near by. */
  final double[] fine;

  /** The cloud for pairs far apart; the same array if the smallest one serves both. */
  final double[] coarse;

  /** The standard deviations along the scaled axes. */
  final double[] deviations = new double[3];

  /** The correlation error that the fine cloud's own variance suggests. */
  final double estimate;

  private Footprint() {
    variance = 1;
    varianceError = 0;
    fine = new double[] {0, 0, 0, 1};
    coarse = fine;
    estimate = 0;
  }

  Footprint(Kernel kernel, Element element, int mostPoints) {
    ElementVariance exact = new ElementVariance(kernel, rho -> rho, element);
    variance = exact.value();
    varianceError = exact.error();
    Clouds clouds = new Clouds(element, kernel.frame());
    Arrays.setAll(deviations, clouds::deviation);
    coarse = clouds.smallest();
    double[] cloud = coarse;
    double share = share(kernel, cloud);
    int size = 2 * Integer.highestOneBit(coarse.length / 4);
    while (size <= mostPoints
        && variance > 0
        && Math.abs(1 - share) * clouds.neighbourCorrelation() > TOLERANCE) {
      cloud = clouds.of(size);
      share = share(kernel, cloud);
      size *= 2;
    }
    fine = cloud;
    estimate = variance > 0 ? Math.abs(1 - share) * clouds.neighbourCorrelation() : 0;
    scale(fine, Math.sqrt(share));
    if (fine.length > coarse.length) {
      scale(coarse, Math.sqrt(share));
    }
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
