package org.aleator.field.sensing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Cosines;
import org.aleator.numerics.Eigenpair;
import org.aleator.numerics.Matrices;
import org.aleator.numerics.Rows;

/**
 * Finds the few cosines that stand out from the background, and their variances γ, which all
 * quantities share. It adds, re-estimates or drops one term at a time, by the largest gain in
 * evidence.
 */
final class TermSearch {
  private static final int MOST_CANDIDATES = 4096;
  private static final int MOST_TERMS = 40;
  private static final int MOST_STEPS = 300;
  private static final double LEAST_GAIN = 0.01;

  /** A larger γ times the information on a term would cost the digits that the search needs. */
  private static final double MOST_SIGNAL = 1e9;

  private final Measured measured;
  private final Cosines basis;
  private final int[] candidates;

  /** For each candidate column a: aᵀC⁻¹a, and by quantity aᵀC⁻¹y, with C the background alone. */
  private final double[] information;

  private final double[][] projections;
  private final double[][] whitenedValues;
  private final Map<Integer, double[][]> columns = new HashMap<>();

  /** What a term must gain. Among so many candidates, some gain much by chance alone. */
  private final double price;

  private record Step(int candidate, double variance, double gain) {}

  /** The posterior of some terms' weights, in units of each quantity's scale. */
  final class Posterior {
    final Measured data = measured;
    final int[] terms;

    /** By quantity and term. */
    final double[][] means;

    /** The Karhunen-Loève vectors of their covariance H, each times the root of its eigenvalue. */
    final double[][] modes;

    /** Each quantity's yᵀC⁻¹y. */
    final double[] squares;

    /** Each term's column, whitened by the background. */
    final double[][] whitened;

    final double score;
    private final Map<Integer, Double> variances;
    private final int[] kept;

    private Posterior(Map<Integer, Double> variances) {
      this.variances = variances;
      kept = variances.keySet().stream().mapToInt(k -> k).toArray();
      terms = Arrays.stream(kept).map(k -> candidates[k]).toArray();
      double[] gammas = variances.values().stream().mapToDouble(x -> x).toArray();
      int r = kept.length;
      whitened = Arrays.stream(kept).mapToObj(k -> column(k)[0]).toArray(double[][]::new);
      double[][] precision = new double[r][];
      Arrays.setAll(
          precision,
          a ->
              Rows.of(
                  r,
                  b ->
                      Rows.dot(whitened[a], whitened[b], whitened[a].length)
                          + (a == b ? 1 / gammas[a] : 0)));
      List<Eigenpair> pairs = r == 0 ? List.of() : Matrices.eigenpairs(precision);
      modes =
          pairs.stream()
              .map(pair -> Rows.of(r, a -> pair.vector[a] / Math.sqrt(pair.value)))
              .toArray(double[][]::new);
      means = new double[projections.length][r];
      squares = new double[means.length];
      for (int p = 0; p < means.length; p++) {
        double[] mean = means[p];
        double[] projection = Rows.pick(projections[p], kept);
        Rows.addCombination(mean, r, Rows.of(r, j -> Rows.dot(modes[j], projection, r)), modes);
        double[] residual = whitenedValues[p].clone();
        Rows.addCombination(residual, residual.length, Rows.of(r, a -> -mean[a]), whitened);
        squares[p] =
            Rows.squares(residual)
                + IntStream.range(0, r).mapToDouble(a -> mean[a] * mean[a] / gammas[a]).sum();
      }
      score =
          measured.evidence(
                  IntStream.range(0, r)
                      .mapToDouble(a -> Math.log(gammas[a] * pairs.get(a).value))
                      .sum(),
                  squares)
              - price * r;
    }

    /** Returns the weights of all terms, given those of the kept ones. */
    double[] spread(double[] ofKept) {
      double[] weights = new double[measured.grid.count()];
      IntStream.range(0, terms.length).forEach(a -> weights[terms[a]] = ofKept[a]);
      return weights;
    }

    /**
     * Returns the posterior after the step that gains most, if one gains anything beyond a charge
     * per term.
     */
    private Optional<Posterior> next(double charge) {
      int count = candidates.length;
      double[][] crosses = Arrays.stream(kept).mapToObj(k -> column(k)[1]).toArray(double[][]::new);
      double[] s = information.clone();
      for (double[] mode : modes) {
        double[] along = new double[count];
        Rows.addCombination(along, count, mode, crosses);
        Rows.add(s, count, -1, Rows.product(along, along));
      }
      double[][] q = Arrays.stream(projections).map(double[]::clone).toArray(double[][]::new);
      for (int p = 0; p < q.length; p++) {
        Rows.addCombination(q[p], count, Arrays.stream(means[p]).map(x -> -x).toArray(), crosses);
      }
      boolean full = kept.length >= Math.min(MOST_TERMS, measured.freedom() / 2);
      Stream<Step> additions =
          IntStream.range(0, full ? 0 : count)
              .filter(k -> s[k] > 1e-8 * information[k] && !variances.containsKey(k))
              .mapToObj(
                  k ->
                      step(
                          k,
                          s[k],
                          Rows.of(q.length, p -> q[p][k] * q[p][k] / (s[k] * squares[p])),
                          0,
                          charge));
      return Stream.concat(
              additions, IntStream.range(0, kept.length).mapToObj(a -> revision(a, charge)))
          .filter(step -> step.gain > LEAST_GAIN)
          .max(Comparator.comparingDouble(Step::gain))
          .map(
              step -> {
                Map<Integer, Double> changed = new TreeMap<>(variances);
                changed.put(step.candidate, step.variance);
                changed.remove(step.candidate, 0.0);
                return new Posterior(changed);
              });
    }

    /** Takes s and q of a kept term from H, which keeps the digits that a difference would lose. */
    private Step revision(int a, double charge) {
      double gamma = Objects.requireNonNull(variances.get(kept[a]));
      double own = Arrays.stream(modes).mapToDouble(mode -> mode[a] * mode[a]).sum();
      double s = Math.max(1e-12 / gamma, 1 / own - 1 / gamma);
      return step(
          kept[a],
          s,
          Rows.of(
              means.length,
              p ->
                  Math.pow(means[p][a] / own, 2)
                      / (s * (squares[p] + means[p][a] * means[p][a] / own))),
          gamma,
          charge);
    }
  }

  TermSearch(Measured measured, Parallel parallel) {
    this.measured = measured;
    basis = new Cosines(measured.grid.cells);
    double[] law = new Background(measured.grid, 0, measured.background.anisotropy).powers;
    candidates =
        IntStream.range(1, law.length)
            .filter(measured.resolved())
            .boxed()
            .sorted(Comparator.comparingDouble(term -> -law[term]))
            .limit(MOST_CANDIDATES)
            .mapToInt(term -> term)
            .toArray();
    information =
        measured.sumOverInverse(
            candidates.length,
            (column, own) -> {
              double[] along = Rows.pick(measured.toTerms(column, own), candidates);
              return Rows.product(along, along);
            },
            parallel);
    whitenedValues =
        Arrays.stream(measured.values)
            .map(y -> measured.factor.whiten(y.clone()))
            .toArray(double[][]::new);
    projections = Arrays.stream(whitenedValues).map(this::project).toArray(double[][]::new);
    price = Math.log(Math.min(MOST_CANDIDATES, law.length)) + 1.5 * projections.length;
  }

  private double[] project(double[] whitened) {
    return Rows.pick(measured.toTerms(measured.factor.finish(whitened.clone()), basis), candidates);
  }

  /** Returns a candidate's whitened column, and its products with all the others. */
  private double[][] column(int candidate) {
    return columns.computeIfAbsent(
        candidate,
        key -> {
          double[] unit = new double[measured.grid.count()];
          unit[candidates[key]] = 1;
          double[] whitened = measured.factor.whiten(measured.toCells(unit, basis));
          return new double[][] {whitened, project(whitened)};
        });
  }

  /**
   * Maximises ½·Σ[ln(1 - t) - K·ln(1 - ρ·t)] over t = γs/(1 + γs), summed over the quantities.
   *
   * @param shares each quantity's ρ = q²/(s·g), with the term left out
   * @param present the term's γ, or 0
   */
  private Step step(int candidate, double s, double[] shares, double present, double charge) {
    int freedom = measured.freedom();
    double most = MOST_SIGNAL * s / information[candidate];
    double rest = 1 / (1 + most);
    for (int round = 0; round < 12 && rest < 1; round++) {
      double slope = 0;
      for (double share : shares) {
        slope += freedom * share / unexplained(share, rest);
      }
      rest = Math.max(1 / (1 + most), Math.min(1, shares.length / slope));
    }
    double best = rest < 1 ? gain(shares, rest) - charge : 0;
    double now = present > 0 ? gain(shares, 1 / (1 + present * s)) - charge : 0;
    return new Step(candidate, best > 0 ? (1 / rest - 1) / s : 0, Math.max(0, best) - now);
  }

  private static double unexplained(double share, double rest) {
    return Math.max(0, 1 - share) + share * rest;
  }

  private double gain(double[] shares, double rest) {
    return 0.5
        * Arrays.stream(shares)
            .map(share -> Math.log(rest) - measured.freedom() * Math.log(unexplained(share, rest)))
            .sum();
  }

  /** Terms pay their price only together, so the search first runs free and then prunes. */
  Posterior run(Parallel parallel) {
    Posterior current = new Posterior(Map.of());
    Posterior best = current;
    for (int step = 0; step < MOST_STEPS; step++) {
      parallel.report("Searching for terms, up to the last step", step, MOST_STEPS);
      Optional<Posterior> next = current.next(0);
      if (next.isEmpty()) {
        break;
      }
      current = next.get();
      best = current.score > best.score ? current : best;
    }
    return Stream.of(best, pruned(best), pruned(current))
        .max(Comparator.comparingDouble(each -> each.score))
        .orElseThrow();
  }

  private Posterior pruned(Posterior start) {
    return Stream.iterate(
            Optional.of(start), Optional::isPresent, last -> last.flatMap(own -> own.next(price)))
        .limit(MOST_STEPS)
        .flatMap(Optional::stream)
        .max(Comparator.comparingDouble(each -> each.score))
        .orElse(start);
  }
}
