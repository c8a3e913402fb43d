package org.aleator.field.correlation;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.numerics.GaussRule;
import org.aleator.numerics.RadialTable;
import org.aleator.numerics.Rows;
import org.jspecify.annotations.Nullable;

/**
 * The correlation of a Gaussian field away from lag 0: a sum of functions of distance, each in its
 * own frame. What its {@link #sill} lacks to 1 is the nugget. Scaled coordinates are those of the
 * first frame.
 */
public final class Kernel {
  private static final int RAY_POINTS = 12;

  private final Map<Frame, RadialTable> terms = new LinkedHashMap<>();
  private final Frame frame;
  private final RadialTable table;
  private final Term[] others;
  private final @Nullable WaveDensity density;
  private final Map<Integer, Kernel> rays = new ConcurrentHashMap<>();

  /** A further term, with the matrix from the first frame's coordinates to its own. */
  private static final class Term {
    final Frame frame;
    final RadialTable table;
    final double[] m = new double[9];

    Term(Frame first, Frame frame, RadialTable table) {
      this.frame = frame;
      this.table = table;
      for (int column = 0; column < 3; column++) {
        double[] unit = new double[3];
        unit[column] = 1;
        double[] lag = first.unscaled(unit);
        for (int row = 0; row < 3; row++) {
          m[3 * row + column] = frame.scaled(row, lag[0], lag[1], lag[2]);
        }
      }
    }

    double at(double x, double y, double z) {
      return table.atSquared(
          frame.squared(
              m[0] * x + m[1] * y + m[2] * z,
              m[3] * x + m[4] * y + m[5] * z,
              m[6] * x + m[7] * y + m[8] * z));
    }
  }

  Kernel(Map<Frame, DoubleUnaryOperator> functions) {
    this(functions, null);
  }

  Kernel(Map<Frame, DoubleUnaryOperator> functions, @Nullable WaveDensity density) {
    this.density = density;
    functions.forEach((key, function) -> terms.put(key, new RadialTable(function)));
    frame = terms.keySet().iterator().next();
    table = terms.values().iterator().next();
    Frame first = frame;
    others =
        terms.entrySet().stream()
            .skip(1)
            .map(e -> new Term(first, e.getKey(), e.getValue()))
            .toArray(Term[]::new);
  }

  /** Returns the kernel for a function of the scaled distance. */
  public static Kernel of(Frame frame, DoubleUnaryOperator function) {
    return new Kernel(Map.of(frame, function));
  }

  /** Returns Σ weights[k]·kernels[k]. */
  public static Kernel sum(List<Kernel> kernels, double[] weights) {
    Map<Frame, DoubleUnaryOperator> functions = new LinkedHashMap<>();
    for (int k = 0; k < kernels.size(); k++) {
      double weight = weights[k];
      if (weight != 0) {
        kernels
            .get(k)
            .terms
            .forEach(
                (key, term) ->
                    functions.merge(key, r -> weight * term.atSquared(r * r), Kernel::plus));
      }
    }
    return new Kernel(functions);
  }

  static DoubleUnaryOperator plus(DoubleUnaryOperator f, DoubleUnaryOperator g) {
    return r -> f.applyAsDouble(r) + g.applyAsDouble(r);
  }

  Map<Frame, RadialTable> terms() {
    return Collections.unmodifiableMap(terms);
  }

  /**
   * Returns the mean of this kernel along a lag, with the weight t^(d-1)·(1 - t)^d at the share t
   * of it. The lags between two points of a simplex of dimension d are spread so.
   */
  public Kernel alongRays(int dimension) {
    return rays.computeIfAbsent(
        dimension,
        d -> {
          GaussRule rule = GaussRule.legendre(RAY_POINTS);
          double[] weights =
              Rows.of(
                  RAY_POINTS,
                  i ->
                      rule.weight(i)
                          * Math.pow(rule.point(i), d - 1)
                          * Math.pow(1 - rule.point(i), d));
          double total = Arrays.stream(weights).sum();
          Map<Frame, DoubleUnaryOperator> means = new LinkedHashMap<>();
          terms.forEach(
              (key, term) ->
                  means.put(
                      key,
                      r -> {
                        double sum = 0;
                        for (int i = 0; i < RAY_POINTS; i++) {
                          sum += weights[i] * term.atSquared(r * r * rule.point(i) * rule.point(i));
                        }
                        return sum / total;
                      }));
          return new Kernel(means);
        });
  }

  /** Returns the spectrum, if the study states this very kernel by one. */
  public Optional<WaveDensity> density() {
    return Optional.ofNullable(density);
  }

  /** Tells whether it depends only on the length of the scaled lag. */
  public boolean isElliptical() {
    return others.length == 0 && frame.isEuclidean();
  }

  /** Tells whether the sign of a lag along each axis of space makes no difference. */
  public boolean isMirrored() {
    return terms.keySet().stream().allMatch(Frame::isAligned);
  }

  /** Returns the first frame. */
  public Frame frame() {
    return frame;
  }

  /** Returns the limit as the lag goes to 0. */
  public double sill() {
    return at(0, 0, 0);
  }

  /** Returns the correlation at a scaled lag. */
  public double at(double x, double y, double z) {
    double sum = table.atSquared(frame.squared(x, y, z));
    for (Term term : others) {
      sum += term.at(x, y, z);
    }
    return sum;
  }

  /** Returns the correlation at a lag in space. */
  public double inSpace(double... lag) {
    double sum = table.atSquared(frame.squaredInSpace(lag));
    for (Term term : others) {
      sum += term.table.atSquared(term.frame.squaredInSpace(lag));
    }
    return sum;
  }

  /**
   * Returns the weighted sum over all pairs from two sets of points, each point as scaled x, y, z
   * and a weight, with the second set moved by (x, y, z).
   */
  public double between(double[] a, double[] b, double x, double y, double z) {
    boolean plain = others.length == 0 && frame.isEuclidean();
    double total = 0;
    for (int i = 0; i < a.length; i += 4) {
      double fromX = x - a[i];
      double fromY = y - a[i + 1];
      double fromZ = z - a[i + 2];
      double sum = 0;
      for (int j = 0; j < b.length; j += 4) {
        double dx = fromX + b[j];
        double dy = fromY + b[j + 1];
        double dz = fromZ + b[j + 2];
        sum += b[j + 3] * (plain ? table.atSquared(dx * dx + dy * dy + dz * dz) : at(dx, dy, dz));
      }
      total += a[i + 3] * sum;
    }
    return total;
  }

  /**
   * Fills in the weighted sum over a set of points, moved to a centre, for each of some x, y, z
   * triples.
   */
  public void fill(double[] cloud, double[] centre, double[] points, double[] sums) {
    boolean plain = isElliptical();
    Arrays.fill(sums, 0);
    for (int k = 0; k < cloud.length; k += 4) {
      double x = centre[0] + cloud[k];
      double y = centre[1] + cloud[k + 1];
      double z = centre[2] + cloud[k + 2];
      double weight = cloud[k + 3];
      for (int i = 0; i < sums.length; i++) {
        double dx = x - points[3 * i];
        double dy = y - points[3 * i + 1];
        double dz = z - points[3 * i + 2];
        sums[i] += weight * (plain ? table.atSquared(dx * dx + dy * dy + dz * dz) : at(dx, dy, dz));
      }
    }
  }

  /** Returns the distance along an axis of space beyond which the kernel stays below a level. */
  public double reachInSpace(int axis, double level) {
    double farthest = 0;
    for (Map.Entry<Frame, RadialTable> term : terms.entrySet()) {
      Frame own = term.getKey();
      double x = own.unscaled(1, 0, 0)[axis];
      double y = own.unscaled(0, 1, 0)[axis];
      double z = own.unscaled(0, 0, 1)[axis];
      farthest =
          Math.max(farthest, term.getValue().reach(level) * Math.sqrt(x * x + y * y + z * z));
    }
    return farthest;
  }

  /** Returns a scaled distance beyond which the kernel stays below a level. */
  public double reach(double level) {
    return others.length == 0
        ? table.reach(level)
        : IntStream.range(0, 3)
            .mapToDouble(axis -> reachInSpace(axis, level) * frame.stretch(axis))
            .sum();
  }

  /** Tells whether the kernel falls off like r² at first, so that fields are differentiable. */
  public boolean isSmooth() {
    return sill() > 0.999 && sill() - at(0.002, 0, 0) > 3 * (sill() - at(0.001, 0, 0));
  }
}
