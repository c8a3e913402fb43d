package org.aleator.truss.genetic;

import java.util.Locale;
import org.aleator.truss.model.Readings;

/**
 * The four measures of misfit, which are the fitness functions of sec. 9.2.1 with the sign turned.
 */
public enum Fitness {
  /** The largest difference of a strain, eq. 9.1. */
  MAXIMUM,
  /**
   * Work against strain energy, eq. 9.3. The terms of ungauged bars cancel, as the analysis
   * balances.
   */
  ENERGY,
  /** The root of the summed squares, eq. 9.4. */
  QUADRATIC,
  /** The summed differences, eq. 9.5. */
  ABSOLUTE;

  /** Returns the name in a test's file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  double misfit(Readings readings, double[] ea, double[][] strains) {
    double total = 0;
    for (int k = 0; k < strains.length; k++) {
      double sum = 0;
      for (int bar = 0; bar < ea.length; bar++) {
        double model = strains[k][bar];
        double gap = readings.has(k, bar) ? model - readings.at(k, bar) : 0;
        sum =
            switch (this) {
              case MAXIMUM -> Math.max(sum, Math.abs(gap));
              case ENERGY -> sum + ea[bar] * readings.truss().length(bar) * gap * (2 * model - gap);
              case QUADRATIC -> sum + gap * gap;
              case ABSOLUTE -> sum + Math.abs(gap);
            };
      }
      total = this == MAXIMUM ? Math.max(total, sum) : total + Math.abs(sum);
    }
    return this == QUADRATIC ? Math.sqrt(total) : total;
  }
}
