package org.aleator.truss.result;

import java.util.Arrays;
import java.util.BitSet;
import org.aleator.numerics.Rows;
import org.aleator.truss.model.Readings;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** The tails of the distributions that the significance tests use. */
public final class Tails {
  /** Student's t with this many degrees of freedom is normal for every purpose here. */
  public static final double NORMAL = 1e7;

  /** A model is said not to fit if a right one would fit so badly less often than this. */
  public static final double MISFIT = 1e-4;

  private Tails() {}

  /** Returns the t that is exceeded with a chance. */
  public static double student(double chance, double freedom) {
    return TDistribution.of(freedom).inverseSurvivalProbability(chance);
  }

  /**
   * Returns the chance that t exceeds the root of a statistic: the one-sided test of one parameter.
   */
  public static double chanceOf(double statistic, double freedom) {
    return TDistribution.of(freedom).survivalProbability(Math.sqrt(Math.max(0, statistic)));
  }

  /** Returns the χ² that is exceeded with a chance. */
  public static double chiSquare(double chance, double freedom) {
    return freedom > 0 ? ChiSquaredDistribution.of(freedom).inverseSurvivalProbability(chance) : 0;
  }

  /** Returns the F that is exceeded with a chance. */
  public static double fisher(double chance, double numerator, double denominator) {
    return FDistribution.of(numerator, denominator).inverseSurvivalProbability(chance);
  }

  /** Tells whether a χ² is too large for a model that is right. */
  public static boolean misfits(double chiSquare, double freedom) {
    return freedom >= 1 && chiSquare > chiSquare(MISFIT, freedom);
  }

  /** Returns the gauged bars whose readings cannot be told from noise. */
  public static BitSet unstressed(Readings readings, double noise) {
    double[] limits =
        Rows.of(readings.caseCount() + 1, count -> chiSquare(1e-3, count) * noise * noise);
    BitSet quiet = new BitSet();
    Arrays.stream(readings.gauged())
        .filter(bar -> readings.squaresOf(bar) <= limits[readings.countOf(bar)])
        .forEach(quiet::set);
    return quiet;
  }
}
