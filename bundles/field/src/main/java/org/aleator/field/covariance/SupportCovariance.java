package org.aleator.field.covariance;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.spi.Covariance;
import org.aleator.api.spi.Parallel;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.support.Places;
import org.aleator.numerics.PairSums;
import org.jspecify.annotations.Nullable;

/** The covariance of a Gaussian field between a region's points and element averages. */
public final class SupportCovariance implements Covariance {
  /** Pairs this many summed standard deviations apart take the coarse clouds. */
  private static final double FAR = 3;

  /** About how many pairs a generator evaluates per support. */
  private static final double PAIRS_PER_SUPPORT = 330;

  /** The kernel evaluations that those pairs may take before clouds are kept smaller. */
  private static final double WORK_BUDGET = 2e10;

  private static final int ALWAYS_ALLOWED_POINTS = 16;

  /** Up to this many supports can afford finer integrals. */
  static final int FEW = 5000;

  /** Beyond this mean size of a cloud, coarse clouds and a cache save more than vectors. */
  private static final int MOST_SUMMED_POINTS = 16;

  private static final double SMALL_RADIUS = 0.3;
  private static final int SAMPLED_ELEMENTS = 256;

  private final Kernel kernel;
  private final Places places;
  private final double[] positions;
  private final Footprint[] footprints;
  private final double weakBeyond;

  /** Where the correlation is weak, the centres of many small elements give it to 1e-4. */
  private final double pointsBeyond;

  /** A smooth kernel's matrix is so near singular that mixing clouds would make it indefinite. */
  private final boolean rough;

  private final @Nullable PairSums sums;
  private final @Nullable GridLattice lattice;
  private final @Nullable RegularGrid regular;

  /** Integrates a kernel over distinct places. */
  public SupportCovariance(Kernel kernel, Places places, Parallel parallel) {
    this(kernel, places, false, parallel);
  }

  /**
   * The same, with finer clouds if readings will take most of the variance away and the places are
   * few.
   */
  public SupportCovariance(Kernel kernel, Places places, boolean conditioned, Parallel parallel) {
    double tolerance = Footprint.TOLERANCE / (conditioned && places.count() <= FEW ? 4 : 1);
    this.kernel = kernel;
    this.places = places;
    int count = places.count();
    positions = new double[3 * count];
    for (int i = 0; i < count; i++) {
      place(i);
    }
    weakBeyond = kernel.reach(1e-3);
    rough = !kernel.isSmooth();
    Footprint[] all = new Footprint[count];
    footprints = all;
    Optional<RegularGrid> grid = RegularGrid.of(places);
    if (grid.isPresent() || !places.averaged()) {
      Arrays.fill(all, footprint(kernel, places, 0, 0, tolerance));
    } else {
      int most = affordablePoints(kernel, places, tolerance, parallel);
      parallel.forEach(
          "Averaging over elements",
          count,
          i -> all[i] = footprint(kernel, places, i, most, tolerance));
    }
    sums =
        grid.isEmpty() && places.averaged() && rough && kernel.isElliptical() && count > FEW
            ? new PairSums(r -> kernel.at(r, 0, 0))
            : null;
    double radius =
        sums == null ? 1 : Arrays.stream(all).mapToDouble(Footprint::radius).max().orElseThrow();
    pointsBeyond = radius < SMALL_RADIUS ? weakBeyond + 2 * radius : Double.POSITIVE_INFINITY;
    regular = grid.orElse(null);
    lattice = grid.map(own -> new GridLattice(kernel, own, all[0].variance)).orElse(null);
  }

  private void place(int i) {
    double[] centre = {places.centre(i, 0), places.centre(i, 1), places.centre(i, 2)};
    for (int row = 0; row < 3; row++) {
      positions[3 * i + row] = scaled(centre, row);
    }
  }

  /** Returns a scaled coordinate of a point, from the first support. */
  double scaled(double[] point, int row) {
    return kernel
        .frame()
        .scaled(
            row,
            point[0] - places.centre(0, 0),
            point[1] - places.centre(0, 1),
            point[2] - places.centre(0, 2));
  }

  private static Footprint footprint(
      Kernel kernel, Places places, int place, int mostPoints, double tolerance) {
    return places.isPoint(place)
        ? Footprint.POINT
        : new Footprint(kernel, places.element(place), mostPoints, tolerance);
  }

  private static int affordablePoints(
      Kernel kernel, Places places, double tolerance, Parallel parallel) {
    double pairs = PAIRS_PER_SUPPORT * places.count();
    int most = Footprint.MOST_POINTS;
    if (pairs * most * most <= WORK_BUDGET) {
      return most;
    }
    int[] sizes = new int[SAMPLED_ELEMENTS];
    parallel.forEach(
        sizes.length,
        k ->
            sizes[k] =
                footprint(
                        kernel,
                        places,
                        Spread.index(k, places.count()),
                        Footprint.MOST_POINTS,
                        tolerance)
                    .size());
    while (most > ALWAYS_ALLOWED_POINTS && pairs * meanSquare(sizes, most) > WORK_BUDGET) {
      most /= 2;
    }
    return most;
  }

  private static double meanSquare(int[] sizes, int most) {
    return Arrays.stream(sizes)
        .mapToDouble(size -> Math.pow(Math.min(size, most), 2))
        .average()
        .orElse(0);
  }

  @Override
  public int size() {
    return footprints.length;
  }

  @Override
  public double between(int i, int j) {
    if (i >= j) {
      return i == j ? footprints[i].variance : between(j, i);
    }
    if (lattice != null && places.averaged()) {
      return lattice.between(i, j);
    }
    double x = positions[3 * j] - positions[3 * i];
    double y = positions[3 * j + 1] - positions[3 * i + 1];
    double z = positions[3 * j + 2] - positions[3 * i + 2];
    if (!places.averaged() || x * x + y * y + z * z > pointsBeyond * pointsBeyond) {
      return kernel.at(x, y, z);
    }
    return between(footprints[i], footprints[j], x, y, z);
  }

  /**
   * Sets the covariances among some elements below the diagonal, all by their fine clouds, if that
   * is quicker than pair by pair.
   */
  public boolean fill(int[] supports, double[][] triangle) {
    if (sums == null) {
      return false;
    }
    double[][] clouds = new double[supports.length][];
    double[] centres = new double[3 * supports.length];
    int points = 0;
    for (int k = 0; k < supports.length; k++) {
      clouds[k] = footprints[supports[k]].fine;
      points += clouds[k].length / 4;
      System.arraycopy(positions, 3 * supports[k], centres, 3 * k, 3);
    }
    return points <= MOST_SUMMED_POINTS * supports.length && sums.fill(clouds, centres, triangle);
  }

  /**
   * Returns the covariance of an element with a scaled point, by the clouds that pairs of elements
   * use.
   */
  double toPoint(int i, double[] point) {
    return between(
        footprints[i],
        Footprint.POINT,
        point[0] - position(i, 0),
        point[1] - position(i, 1),
        point[2] - position(i, 2));
  }

  private double between(Footprint a, Footprint b, double x, double y, double z) {
    boolean coarse =
        a.fine.length + b.fine.length == a.coarse.length + b.coarse.length
            || (rough && isFar(a, b, x, y, z));
    return kernel.between(coarse ? a.coarse : a.fine, coarse ? b.coarse : b.fine, x, y, z);
  }

  private boolean isFar(Footprint a, Footprint b, double x, double y, double z) {
    double[] margin = {
      FAR * (a.deviations[0] + b.deviations[0]),
      FAR * (a.deviations[1] + b.deviations[1]),
      FAR * (a.deviations[2] + b.deviations[2])
    };
    return kernel.frame().isSmoothAround(x, y, z, margin)
        || Math.sqrt(x * x + y * y + z * z) > weakBeyond + a.radius() + b.radius();
  }

  @Override
  public double position(int i, int axis) {
    return positions[3 * i + axis];
  }

  @Override
  public Optional<Lattice> lattice() {
    return Optional.ofNullable(lattice);
  }

  /** Returns the whole of the regular grid that the supports lie on. */
  public Optional<Raster> raster() {
    return regular == null || lattice == null
        ? Optional.empty()
        : Optional.of(new Raster(kernel, regular, lattice));
  }

  /** Returns the typical standard deviation of a support's points along a scaled axis. */
  public double extent(int axis) {
    return IntStream.range(0, SAMPLED_ELEMENTS)
        .mapToDouble(k -> footprints[Spread.index(k, size())].deviations[axis])
        .average()
        .orElseThrow();
  }

  /** Returns the supports. */
  public Places places() {
    return places;
  }

  /** Returns the kernel. */
  public Kernel kernel() {
    return kernel;
  }

  /** Measures the largest error of the element integrals, as a share of the variances. */
  public double quadratureError(Parallel parallel) {
    if (!places.averaged()) {
      return 0;
    }
    double ofVariances =
        Arrays.stream(footprints).mapToDouble(f -> f.varianceError).max().orElse(0);
    double ofPairs =
        lattice != null
            ? lattice.error()
            : new CloudError(this, places, footprints).measure(parallel);
    return Math.max(ofVariances, ofPairs);
  }
}
