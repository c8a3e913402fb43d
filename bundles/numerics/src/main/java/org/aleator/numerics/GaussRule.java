package org.aleator.numerics;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.hipparchus.util.Pair;

/** A quadrature rule on [0, 1]. */
public final class GaussRule {
  /** The most points a rule can have. */
  public static final int MOST_POINTS = 48;

  private static final int GRADES = 64;
  private static final AtomicReferenceArray<GaussRule> RULES =
      new AtomicReferenceArray<>((MOST_POINTS + 1) * GRADES);

  private final double[] points;
  private final double[] weights;

  private GaussRule(int count) {
    points = new double[count];
    weights = new double[count];
  }

  /** Returns the Gauss-Legendre rule. */
  public static GaussRule legendre(int count) {
    return graded(count, 0);
  }

  /**
   * Returns the Gauss-Legendre rule under t = sinh(a·u)/sinh(a), which crowds its points towards 0
   * for an integrand that lives within 1/{@code sharpness} of it.
   */
  public static GaussRule graded(int count, double sharpness) {
    int grade = grade(sharpness);
    GaussRule rule = RULES.get(count * GRADES + grade);
    if (rule == null) {
      rule = grade == 0 ? plain(count) : legendre(count).stretched(grade * Math.log(2));
      RULES.set(count * GRADES + grade, rule);
    }
    return rule;
  }

  /** Returns how many halvings of the interval a sharpness stands for. */
  public static int grade(double sharpness) {
    return Math.max(0, Math.min(GRADES - 1, Math.getExponent(sharpness) + 1));
  }

  private static GaussRule plain(int count) {
    Pair<double[], double[]> source = new LegendreRuleFactory().getRule(count);
    GaussRule rule = new GaussRule(count);
    for (int i = 0; i < count; i++) {
      rule.points[i] = (source.getFirst()[i] + 1) / 2;
      rule.weights[i] = source.getSecond()[i] / 2;
    }
    return rule;
  }

  private GaussRule stretched(double a) {
    GaussRule rule = new GaussRule(size());
    for (int i = 0; i < size(); i++) {
      rule.points[i] = Math.sinh(a * points[i]) / Math.sinh(a);
      rule.weights[i] = weights[i] * a * Math.cosh(a * points[i]) / Math.sinh(a);
    }
    return rule;
  }

  /** Returns the number of points. */
  public int size() {
    return points.length;
  }

  /** Returns the i-th point. */
  public double point(int i) {
    return points[i];
  }

  /** Returns the i-th weight. */
  public double weight(int i) {
    return weights[i];
  }
}
