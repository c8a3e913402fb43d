package org.aleator.field.covariance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.spi.Covariance;
import org.aleator.field.correlation.Coherence;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.marginal.Expansion;
import org.aleator.numerics.Rows;
import org.hipparchus.complex.Complex;

/**
 * The covariance of several variables that are sums of independent factors. Variable p at support i
 * has the index p·n + i.
 */
public final class JointCovariance implements Covariance {
  private final List<SupportCovariance> factors;
  private final double[][] loadings;
  private final Map<List<Integer>, Coherence> coherences;
  private final List<Goal> goals;
  private final int supports;

  /**
   * What the study asks of a factor that cross-spectra link.
   *
   * @param ofProperty the correlation of its property
   * @param bySearch whether it asks for the thesis's random search
   */
  public record Goal(
      Kernel ofProperty, Expansion expansion, boolean ofGaussian, boolean bySearch) {}

  /**
   * Creates the covariance.
   *
   * @param loadings by variable, then by factor
   * @param coherences by the leading and the following factor; {@link #between} leaves them out
   */
  public JointCovariance(
      List<SupportCovariance> factors,
      double[][] loadings,
      Map<List<Integer>, Coherence> coherences,
      List<Goal> goals) {
    this.goals = goals;
    this.factors = factors;
    this.loadings = loadings;
    this.coherences = coherences;
    supports = factors.get(0).size();
  }

  /** Returns one of the pipeline's covariances as a joint one. */
  public static JointCovariance of(Covariance covariance) {
    return covariance instanceof JointCovariance joint
        ? joint
        : new JointCovariance(
            List.of((SupportCovariance) covariance), identity(1), Map.of(), List.of());
  }

  /** Returns the loadings of variables that are their own factors. */
  public static double[][] identity(int count) {
    return IntStream.range(0, count)
        .mapToObj(p -> Rows.of(count, k -> k == p ? 1 : 0))
        .toArray(double[][]::new);
  }

  /** Returns each factor's goal, if cross-spectra link them. */
  public List<Goal> goals() {
    return goals;
  }

  /** Tells whether cross-spectra link some factors. */
  public boolean isCoherent() {
    return !coherences.isEmpty();
  }

  /** Returns E[A·conj(B)] for two factors' waves of unit variance. */
  public Complex coherence(int a, int b, double[] k) {
    Coherence following = coherences.get(List.of(b, a));
    Coherence leading = coherences.get(List.of(a, b));
    return following != null
        ? following.at(k)
        : leading != null ? leading.at(k).conjugate() : Complex.ZERO;
  }

  /** Tells whether one of two factors lags behind the other. */
  public boolean lags(int a, int b) {
    Coherence link = coherences.getOrDefault(List.of(a, b), coherences.get(List.of(b, a)));
    return link != null && IntStream.range(0, 3).anyMatch(axis -> link.lag(axis) != 0);
  }

  /** Returns the longest lag between two factors along an axis. */
  public double longestLag(int axis) {
    return coherences.values().stream()
        .mapToDouble(each -> Math.abs(each.lag(axis)))
        .max()
        .orElse(0);
  }

  /** Returns the factors. */
  public List<SupportCovariance> factors() {
    return factors;
  }

  /** Returns the number of variables. */
  public int variables() {
    return loadings.length;
  }

  /** Returns the weight of a factor in a variable. */
  public double loading(int variable, int factor) {
    return loadings[variable][factor];
  }

  @Override
  public int size() {
    return loadings.length * supports;
  }

  @Override
  public double between(int i, int j) {
    double sum = 0;
    for (int k = 0; k < factors.size(); k++) {
      double weight = loadings[i / supports][k] * loadings[j / supports][k];
      sum += weight == 0 ? 0 : weight * factors.get(k).between(i % supports, j % supports);
    }
    return sum;
  }

  @Override
  public double position(int i, int axis) {
    return factors.get(0).position(i % supports, axis);
  }

  @Override
  public Optional<Lattice> lattice() {
    return Optional.empty();
  }
}
