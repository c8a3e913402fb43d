package org.aleator.field.covariance;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Shape;
import org.aleator.field.correlation.Frame;
import org.aleator.field.correlation.Kernel;
import org.aleator.mesh.geometry.Element;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.GaussRule;

/**
 * The variance of an element's average, γ = ∬ρ(x - y)/|V|², by adaptive Gauss rules on the {@link
 * PairCone}s. A distorted element takes the value for its tangent map times a correction, which
 * converges sooner than either integral.
 */
public final class ElementVariance {
  static final DoubleUnaryOperator UNMAPPED = rho -> rho;

  private static final int[] ORDERS = {2, 3, 4, 6, 8, 12, 16, 24, 32, 48};
  private static final int HIGHEST_DISTORTED_ORDER = 12;
  private static final double TOLERANCE = 1e-3;

  /** The scaled distance over which a kernel changes markedly. */
  private static final double DETAIL = 0.25;

  /** A distortion below this share of the element's size changes γ by about its square. */
  private static final double SLIGHT = 0.01;

  /** Below this scaled diameter, a rule need not adapt to the element. */
  private static final double SMALL = 1.5;

  private final Kernel kernel;
  private final DoubleUnaryOperator map;
  private final Element element;
  private final int dimension;
  private final List<PairCone> cones;

  /** Scaled derivative by reference axis k at 3k to 3k + 2. */
  private final double[] tangents = new double[9];

  private final double[] variables = new double[3];
  private final double[] pair = new double[9];
  private final double[] start = new double[3];
  private final double[] end = new double[3];
  private final double[] point = new double[3];
  private final double[] inner = new double[3];
  private final double[] mapped = new double[12];
  private double diameter;
  private double weighted;
  private double total;
  private double value;
  private double error;

  ElementVariance(Kernel kernel, DoubleUnaryOperator map, Element element) {
    this.kernel = kernel;
    this.map = map;
    this.element = element;
    dimension = element.shape().dimension();
    cones = PairCone.of(element.shape());
    Arrays.fill(point, 0.5);
    element.cell().spreadFromCube(point);
    double measure = element.at(point, mapped);
    double longest = 0;
    for (int k = 0; k < dimension; k++) {
      int at = 3 + 3 * k;
      for (int row = 0; row < 3; row++) {
        tangents[3 * k + row] =
            kernel.frame().scaled(row, mapped[at], mapped[at + 1], mapped[at + 2]);
      }
      diameter += norm(tangents, 3 * k);
      longest = Math.max(longest, norm(mapped, at));
    }
    converge(element.distortion() * Math.pow(longest, dimension - 1) > SLIGHT * measure);
  }

  /** Returns γ for the correlation {@code map}(kernel), as a transformed field has. */
  public static double of(Kernel kernel, DoubleUnaryOperator map, Element element) {
    return new ElementVariance(kernel, map, element).value();
  }

  private double correlation(double x, double y, double z) {
    return map.applyAsDouble(kernel.at(x, y, z));
  }

  /** Returns γ. */
  double value() {
    return value;
  }

  /** Returns the relative change in the last refinement. */
  double error() {
    return error;
  }

  private boolean takesFixedRule() {
    return map.equals(UNMAPPED)
        && kernel.isElliptical()
        && diameter < (cones.get(0).isSimplex() ? SMALL : SMALL / 2);
  }

  private void converge(boolean distorted) {
    double tangent = Double.NaN;
    double correction = distorted ? Double.NaN : 1;
    double tangentChange = 1;
    double correctionChange = distorted ? 1 : 0;
    // A simplex's fixed rule is cheap, and its low orders can agree by chance on a sliver.
    int lowest =
        takesFixedRule() && cones.get(0).isSimplex() && !distorted
            ? 2
            : Math.min(4, GaussRule.grade(diameter / 2));
    for (int k = lowest; k < ORDERS.length; k++) {
      int order = ORDERS[k];
      double refined = integrate(order, 0);
      if (!(refined > 0)) {
        continue;
      }
      tangentChange = Double.isNaN(tangent) ? 1 : Math.abs(refined / tangent - 1);
      tangent = refined;
      if (correctionChange > TOLERANCE
          && (order <= HIGHEST_DISTORTED_ORDER || dimension < 3 || Double.isNaN(correction))) {
        boolean simple =
            element.shape().nodeCount() == element.shape().cornerCount()
                && element.shape() != Shape.PYRAMID5;
        double ratio = integrate(order, (simple ? 2 : 3) + Math.min(2, order / 4)) / tangent;
        correctionChange = Double.isNaN(correction) ? 1 : Math.abs(ratio / correction - 1);
        correction = ratio;
      }
      if (tangentChange <= TOLERANCE
          && (correctionChange <= TOLERANCE || order >= HIGHEST_DISTORTED_ORDER)) {
        break;
      }
    }
    value = Double.isNaN(tangent) ? 0 : Math.min(correlation(0, 0, 0), tangent * correction);
    error = value > 0 ? tangentChange + correctionChange : 0;
  }

  /**
   * Integrates with {@code order} points per cone variable and per axis of ξ; 0 is the tangent map.
   */
  private double integrate(int order, int innerOrder) {
    if (innerOrder == 0 && order <= LagRule.HIGHEST_ORDER && takesFixedRule()) {
      return LagRule.of(element.shape(), order).mean(kernel, tangents);
    }
    weighted = 0;
    total = 0;
    GaussRule radial = GaussRule.graded(order, diameter / 2);
    GaussRule angular = GaussRule.legendre(order);
    int outerCount = dimension == 1 ? 1 : dimension == 2 ? order : order * order;
    for (PairCone cone : cones) {
      int swept = widestVariable(cone);
      for (int code = 0; code < outerCount; code++) {
        double weight = 1;
        int rest = code;
        for (int k = 0; k < dimension; k++) {
          if (k != swept) {
            GaussRule rule = cone.isRadial(k) ? radial : angular;
            variables[k] = rule.point(rest % order);
            weight *= rule.weight(rest % order);
            rest /= order;
          }
        }
        sweep(cone, swept, order, innerOrder, weight);
      }
    }
    return weighted / total;
  }

  private int widestVariable(PairCone cone) {
    int first = cone.isSimplex() ? 1 : 0;
    int widest = first;
    double most = 0;
    for (int k = first; k < dimension && dimension - first > 1; k++) {
      Arrays.fill(variables, 0.5);
      double length = segment(cone, k);
      widest = length > most ? k : widest;
      most = Math.max(most, length);
    }
    return widest;
  }

  /**
   * Sets the lag where a variable is 0 and its change up to 1, and returns that change's length.
   */
  private double segment(PairCone cone, int variable) {
    for (int side = 0; side < 2; side++) {
      variables[variable] = side;
      cone.place(variables, pair);
      for (int row = 0; row < 3; row++) {
        double lag = 0;
        for (int k = 0; k < dimension; k++) {
          lag += tangents[3 * k + row] * (pair[k] - pair[3 + k]);
        }
        start[row] = side == 0 ? lag : start[row];
        end[row] = lag - start[row];
      }
    }
    return norm(end, 0);
  }

  /** Integrates along one variable, outwards from where the lag comes closest to 0. */
  private void sweep(PairCone cone, int swept, int order, int innerOrder, double weight) {
    double length = segment(cone, swept);
    double closest = 0;
    if (length > DETAIL) {
      closest = Math.max(0, Math.min(1, -Cholesky.dot(start, end, 3) / (length * length)));
    }
    for (int row = 0; row < 3; row++) {
      point[row] = start[row] + closest * end[row];
    }
    double detail = norm(point, 0) + 4 * DETAIL;
    for (int side = 0; side < 2; side++) {
      double span = side - closest;
      GaussRule rule = GaussRule.graded(order, Math.abs(span) * length / detail);
      for (int i = 0; i < order && span != 0; i++) {
        double u = closest + span * rule.point(i);
        variables[swept] = u;
        double share = weight * Math.abs(span) * rule.weight(i) * cone.place(variables, pair);
        if (innerOrder == 0) {
          weighted +=
              share
                  * correlation(
                      start[0] + u * end[0], start[1] + u * end[1], start[2] + u * end[2]);
          total += share;
        } else {
          addDistorted(innerOrder, share);
        }
      }
    }
  }

  /** Integrates over ξ, through the element's true map. */
  private void addDistorted(int order, double share) {
    GaussRule rule = GaussRule.legendre(order);
    Frame frame = kernel.frame();
    int count = order * (dimension > 1 ? order : 1) * (dimension > 2 ? order : 1);
    for (int code = 0; code < count; code++) {
      double weight = share;
      int rest = code;
      for (int k = 0; k < dimension; k++) {
        inner[k] = rule.point(rest % order);
        weight *= rule.weight(rest % order);
        rest /= order;
      }
      weight *= element.cell().fromCube(inner);
      weight *= mapSide(0);
      double x = mapped[0];
      double y = mapped[1];
      double z = mapped[2];
      weight *= mapSide(1);
      x -= mapped[0];
      y -= mapped[1];
      z -= mapped[2];
      weighted +=
          weight
              * correlation(
                  frame.scaled(0, x, y, z), frame.scaled(1, x, y, z), frame.scaled(2, x, y, z));
      total += weight;
    }
  }

  private double mapSide(int side) {
    for (int k = 0; k < 3; k++) {
      point[k] = pair[3 * side + k] + pair[6 + k] * inner[k];
    }
    return element.at(point, mapped);
  }

  private static double norm(double[] vector, int at) {
    return Math.sqrt(
        vector[at] * vector[at]
            + vector[at + 1] * vector[at + 1]
            + vector[at + 2] * vector[at + 2]);
  }
}
