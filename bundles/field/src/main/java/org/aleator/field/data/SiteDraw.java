package org.aleator.field.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.SiteCovariance;
import org.aleator.field.covariance.SupportCovariance;
import org.aleator.field.generator.CorrelationCache;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.CoarseToFine;
import org.aleator.numerics.DenseFactor;
import org.aleator.numerics.Matrices;
import org.aleator.numerics.Panel;
import org.aleator.numerics.PanelProgram;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;

/**
 * Carries a field from the supports on to the sites, so that any generator gives values at the
 * readings. Blocks of sites are drawn from coarse to fine, given the supports and the earlier sites
 * near them.
 */
final class SiteDraw {
  /** With this many supports and sites, times the effort, all are drawn together and exactly. */
  private static final int EXACT_UP_TO = 300;

  /**
   * The least noise of an element, as a share of the variance that averaging takes from it. A
   * single block passes no error on, and needs far less.
   */
  private static final double LEAST_LOOSENING = 1e-4;

  private static final int RUN = 16;
  private static final int NEAREST_SUPPORTS = 12;
  private static final int SUPPORTS_PER_LEVEL = 2;
  private static final int NEAREST_SITES = 12;

  private final SiteCovariance covariance;
  private final double[] deviations;
  private final double noise;
  private final Block[] blocks;
  private final boolean exact;

  /** Sites as sums of some supports, some earlier sites and their own normals. */
  private static final class Block {
    final int[] sites;
    final int[] supports;
    final int[] earlier;
    double[][] weights = {};

    Block(int[] sites, int[] supports, int[] earlier) {
      this.sites = sites;
      this.supports = supports;
      this.earlier = earlier;
    }
  }

  /**
   * Prepares the draw of some sites.
   *
   * @param noise the share of the supports' variance that their generator may have wrong
   */
  SiteDraw(SiteCovariance covariance, int[] sites, int effort, double noise, Parallel parallel) {
    this.covariance = covariance;
    SupportCovariance field = covariance.supports();
    // Only a smooth kernel's weights are large enough to magnify that.
    this.noise = field.kernel().isSmooth() ? noise : 0;
    deviations = Rows.of(field.size(), i -> Math.sqrt(field.between(i, i)));
    exact = sites.length == 0 || field.size() + sites.length <= EXACT_UP_TO * effort;
    if (exact) {
      blocks =
          sites.length == 0
              ? new Block[0]
              : new Block[] {
                new Block(sites, varying(IntStream.range(0, field.size())), new int[0])
              };
    } else {
      blocks = neighbourhoods(sites, effort);
    }
    parallel.forEach(
        "Carrying the field to the readings",
        (blocks.length + RUN - 1) / RUN,
        run -> {
          CorrelationCache cache = new CorrelationCache(field, deviations, 1 << 16);
          Arrays.stream(blocks, run * RUN, Math.min(blocks.length, (run + 1) * RUN))
              .forEach(block -> weigh(block, cache));
        });
  }

  private int[] varying(IntStream supports) {
    return supports.distinct().filter(i -> deviations[i] > 1e-6).toArray();
  }

  private Block[] neighbourhoods(int[] sites, int effort) {
    SupportCovariance field = covariance.supports();
    CoarseToFine supports =
        new CoarseToFine(
            Rows.of(3 * field.size(), k -> field.position(k / 3, k % 3)), Panel.HEIGHT);
    CoarseToFine levels =
        new CoarseToFine(
            Rows.of(3 * sites.length, k -> covariance.site(sites[k / 3])[k % 3]), Panel.HEIGHT);
    int[] order = Arrays.stream(levels.order()).map(k -> sites[k]).toArray();
    return IntStream.iterate(0, first -> first < order.length, first -> first + Panel.HEIGHT)
        .mapToObj(
            first -> {
              int end = Math.min(order.length, first + Panel.HEIGHT);
              return new Block(
                  Arrays.copyOfRange(order, first, end),
                  varying(
                      Arrays.stream(order, first, end)
                          .mapToObj(covariance::site)
                          .flatMapToInt(
                              at ->
                                  IntStream.concat(
                                      supports.nearest(at, NEAREST_SUPPORTS * effort),
                                      supports.around(
                                          at, field.size(), SUPPORTS_PER_LEVEL * effort)))),
                  IntStream.concat(
                          Arrays.stream(levels.predecessors(first, end, NEAREST_SITES * effort))
                              .map(position -> order[position]),
                          levels
                              .around(
                                  covariance.site(order[(first + end) / 2]),
                                  first,
                                  NEAREST_SITES * effort)
                              .map(k -> sites[k]))
                      .distinct()
                      .toArray());
            })
        .toArray(Block[]::new);
  }

  private void weigh(Block block, CorrelationCache cache) {
    int[] supports = block.supports;
    int[] sites =
        IntStream.concat(Arrays.stream(block.earlier), Arrays.stream(block.sites)).toArray();
    int given = supports.length + block.earlier.length;
    double[][] cross = new double[sites.length][given];
    for (int j = 0; j < supports.length; j++) {
      double[] row = covariance.asGenerated(supports[j], sites);
      for (int s = 0; s < sites.length; s++) {
        cross[s][j] = row[s] / deviations[supports[j]];
      }
    }
    for (int s = 0; s < sites.length; s++) {
      for (int e = 0; e < block.earlier.length; e++) {
        cross[s][supports.length + e] = covariance.between(sites[s], sites[e]);
      }
    }
    double[][] joint = new double[supports.length + sites.length][];
    Arrays.setAll(
        joint,
        i ->
            Rows.of(
                i + 1,
                j ->
                    j >= supports.length
                        ? covariance.between(sites[i - supports.length], sites[j - supports.length])
                        : i >= supports.length
                            ? cross[i - supports.length][j]
                            : i == j ? 1 + noise : cache.between(supports[i], supports[j])));
    loosen(joint, supports);
    DenseFactor factor = DenseFactor.of(given, (i, j) -> joint[i][j], Serial.INSTANCE);
    int count = block.sites.length;
    double[][] own =
        Arrays.stream(cross, block.earlier.length, sites.length)
            .map(factor::whiten)
            .toArray(double[][]::new);
    double[][] left = new double[count][];
    Arrays.setAll(
        left,
        a ->
            Rows.of(
                count,
                b ->
                    covariance.between(block.sites[a], block.sites[b])
                        - Rows.dot(own[a], own[b], given)));
    double[][] root = Matrices.power(left, 0.5, 0);
    block.weights = new double[count][];
    for (int a = 0; a < count; a++) {
      double[] weights = factor.finish(own[a]);
      double[] drawn = root[a];
      block.weights[a] =
          Rows.of(
              given + count,
              j ->
                  j >= given
                      ? drawn[j - given]
                      : weights[j] / (j < supports.length ? deviations[supports[j]] : 1));
    }
  }

  /**
   * Integrals over elements are inexact, and dense sites would magnify what they contradict. So
   * each element counts as noisy, by three times what makes the matrix positive definite.
   */
  private void loosen(double[][] joint, int[] supports) {
    double sill = covariance.supports().kernel().sill();
    double[] averaged =
        Rows.of(supports.length, j -> Math.max(0, sill / Math.pow(deviations[supports[j]], 2) - 1));
    double share = exact ? LEAST_LOOSENING / 100 : LEAST_LOOSENING;
    for (; share < 1 && Rows.squares(averaged) > 0; share *= 3) {
      double[][] trial = Arrays.stream(joint).map(double[]::clone).toArray(double[][]::new);
      for (int j = 0; j < supports.length; j++) {
        trial[j][j] += share * averaged[j];
      }
      if (Cholesky.factor(trial, trial.length, 1e-9)) {
        break;
      }
    }
    for (int j = 0; j < supports.length; j++) {
      joint[j][j] += 3 * share * averaged[j];
    }
  }

  /** Tells whether more effort would change nothing. */
  boolean isExact() {
    return exact;
  }

  /** Returns the supports that it reads. */
  IntStream supports() {
    return Arrays.stream(blocks).flatMapToInt(block -> Arrays.stream(block.supports));
  }

  /**
   * Adds the draw of one field, which takes a normal for each site, and fills in the sites' rows.
   */
  void addTo(PanelProgram program, int[] supportRows, int firstNormal, int[] siteRows) {
    int normal = firstNormal;
    for (Block block : blocks) {
      int[] inputs =
          Stream.of(
                  Arrays.stream(block.supports).map(i -> supportRows[i]),
                  Arrays.stream(block.earlier).map(s -> siteRows[s]),
                  IntStream.range(normal, normal + block.sites.length))
              .flatMapToInt(part -> part)
              .toArray();
      int[] rows =
          program.add(
              inputs,
              block.weights,
              Collections.nCopies(
                  block.sites.length, new PanelProgram.Sum(new int[0], new double[0])));
      for (int a = 0; a < rows.length; a++) {
        siteRows[block.sites[a]] = rows[a];
      }
      normal += rows.length;
    }
  }
}
