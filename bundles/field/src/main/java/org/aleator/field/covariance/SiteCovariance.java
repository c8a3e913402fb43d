package org.aleator.field.covariance;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.support.Places;
import org.aleator.numerics.Rows;
import org.jspecify.annotations.Nullable;

/**
 * The covariance of a Gaussian field between <em>sites</em>, which are any points, and supports.
 */
public final class SiteCovariance {
  private static final double[] POINT = {0, 0, 0, 1};

  /** A site this many of an element's standard deviations away takes the coarse cloud. */
  private static final double FAR = 4;

  private static final int LEAST_FINE = 32;

  private static final double NEGLIGIBLE = 1e-10;

  private final SupportCovariance supports;
  private final Kernel kernel;
  private final double[] sites;
  private final int fineness;
  private final double reach;
  private final boolean smooth;
  private final boolean few;

  /** The smallest of the fine clouds, by support, once it was needed. */
  private final Map<Integer, double[]> kept = new ConcurrentHashMap<>();

  /** On a regular grid every support has the same clouds. They are kept by size. */
  private final Map<Integer, double[]> shared = new ConcurrentHashMap<>();

  /** Takes the sites as x, y, z triples in space. */
  public SiteCovariance(SupportCovariance supports, double[] positions) {
    this(
        supports,
        Rows.of(positions.length, k -> supports.scaled(Rows.triple(positions, k / 3), k % 3)),
        1);
  }

  private SiteCovariance(SupportCovariance supports, double[] sites, int fineness) {
    this.supports = supports;
    this.sites = sites;
    this.fineness = fineness;
    kernel = supports.kernel();
    reach = kernel.reach(NEGLIGIBLE);
    smooth = kernel.isSmooth();
    few = supports.size() <= SupportCovariance.FEW;
  }

  /** Returns the same with finer integrals over the elements, to measure their error. */
  public SiteCovariance refined() {
    return new SiteCovariance(supports, sites, 4 * fineness);
  }

  /** Returns the covariance among the supports. */
  public SupportCovariance supports() {
    return supports;
  }

  /** Returns the number of sites. */
  public int size() {
    return sites.length / 3;
  }

  /** Returns a site's position, scaled as the supports' are. */
  public double[] site(int site) {
    return Rows.triple(sites, site);
  }

  /** Returns the covariance of two sites. */
  public double between(int a, int b) {
    return a == b
        ? 1
        : kernel.at(
            sites[3 * a] - sites[3 * b],
            sites[3 * a + 1] - sites[3 * b + 1],
            sites[3 * a + 2] - sites[3 * b + 2]);
  }

  /** Returns another kernel's cloud in this one's scaled coordinates. */
  public double[] carried(double[] cloud, SiteCovariance from) {
    double[] carried = cloud.clone();
    for (int k = 0; k < cloud.length; k += 4) {
      double[] lag = from.kernel.frame().unscaled(cloud[k], cloud[k + 1], cloud[k + 2]);
      for (int row = 0; row < 3; row++) {
        carried[k + row] = kernel.frame().scaled(row, lag[0], lag[1], lag[2]);
      }
    }
    return carried;
  }

  /**
   * Returns a support's covariances with some sites, integrated as those among the supports are, so
   * that they agree.
   */
  public double[] asGenerated(int support, int[] chosen) {
    if (supports.lattice().isEmpty() && !supports.places().isPoint(support)) {
      return Rows.of(chosen.length, k -> supports.toPoint(support, site(chosen[k])));
    }
    View view = from(support);
    return Rows.of(chosen.length, k -> view.at(chosen[k]));
  }

  /** Prepares one support's covariances, for one thread. */
  public View from(int support) {
    return new View(support);
  }

  /** The covariances of one support with the sites. */
  public final class View {
    private final int support;
    private final double[] centre;
    private final @Nullable Clouds clouds;
    private final double[] margin = new double[3];
    private final double radius;
    private final double[] coarse;
    private double[] fine = {};

    private View(int support) {
      this.support = support;
      centre = Rows.of(3, axis -> supports.position(support, axis));
      Places places = supports.places();
      Clouds own =
          places.isPoint(support) ? null : new Clouds(places.element(support), kernel.frame());
      clouds = own;
      double far =
          FAR * fineness * (supports.size() <= SupportCovariance.FEW / 10 ? 4 : few ? 2 : 1);
      Arrays.setAll(margin, axis -> own == null ? 0 : far * own.deviation(axis));
      radius = Math.sqrt(Rows.squares(margin)) * 2.5 / far;
      coarse = own == null ? POINT : own.smallest();
    }

    /** Returns a scaled distance from the centroid that the support hardly exceeds. */
    public double radius() {
      return radius;
    }

    /** Returns the covariance with a site. */
    public double at(int site) {
      double x = centre[0] - sites[3 * site];
      double y = centre[1] - sites[3 * site + 1];
      double z = centre[2] - sites[3 * site + 2];
      double squared = x * x + y * y + z * z;
      if (clouds == null) {
        return squared == 0 ? 1 : kernel.at(x, y, z);
      }
      if (squared > (reach + radius) * (reach + radius)) {
        return 0;
      }
      // Kriging under a smooth kernel would magnify the step from one cloud to the other.
      boolean far =
          smooth ? radius * fineness < 0.1 : kernel.frame().isSmoothAround(x, y, z, margin);
      return kernel.between(POINT, far ? coarse : fine(), x, y, z);
    }

    /** Fills in the covariance with every site. */
    public void fill(double[] row) {
      if (clouds == null || smooth || !kernel.frame().isEuclidean()) {
        Arrays.setAll(row, this::at);
        return;
      }
      kernel.fill(coarse, centre, sites, row);
      double near = Rows.squares(margin);
      for (int site = 0; site < row.length; site++) {
        double x = centre[0] - sites[3 * site];
        double y = centre[1] - sites[3 * site + 1];
        double z = centre[2] - sites[3 * site + 2];
        if (x * x + y * y + z * z < near) {
          row[site] = at(site);
        }
      }
    }

    private double[] fine() {
      if (fine.length == 0) {
        int size = radius < 0.15 ? LEAST_FINE : 2 * LEAST_FINE;
        fine = cloud(fineness * size * (few ? 4 : 1));
      }
      return fine;
    }

    /** Returns a power of two of points in the support, each as scaled x, y, z and a weight. */
    public double[] cloud(int size) {
      Clouds own = clouds;
      if (own == null) {
        return POINT.clone();
      }
      if (supports.lattice().isPresent()) {
        return shared
            .computeIfAbsent(
                size, key -> new Clouds(supports.places().element(0), kernel.frame()).of(size))
            .clone();
      }
      return size == LEAST_FINE
          ? kept.computeIfAbsent(support, key -> own.of(size)).clone()
          : own.of(size);
    }

    /** Returns the covariance of a site with one point of a cloud. */
    public double at(int site, double[] cloud, int point) {
      return kernel.at(
          centre[0] + cloud[4 * point] - sites[3 * site],
          centre[1] + cloud[4 * point + 1] - sites[3 * site + 1],
          centre[2] + cloud[4 * point + 2] - sites[3 * site + 2]);
    }
  }
}
