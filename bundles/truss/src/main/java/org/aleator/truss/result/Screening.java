package org.aleator.truss.result;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Rows;
import org.aleator.truss.model.Analysis;
import org.aleator.truss.model.Readings;
import org.aleator.truss.model.Truss;

/** A first look at the readings beside the strains of the nominal truss, before any fit. */
public final class Screening {
  /** Damage alone moves the typical strain by up to this factor, so only a larger one rescales. */
  private static final double PLAUSIBLE = 3;

  /** A factor that no damage explains. Smaller ones are judged after the fit. */
  private static final double ABSURD = 30;

  /** A strain this many times the noise cannot go unnoticed. */
  private static final double CLEAR = 10;

  private final Readings readings;
  private final double[][] expected;
  private final double scale;

  /** Compares the readings, and records a misfit if their size is off. */
  public Screening(Readings readings, Diagnosis diagnosis, Parallel parallel) {
    this.readings = readings;
    Truss truss = readings.truss();
    expected = new Analysis(truss, truss.nominalTimes(1), parallel).strains(readings.cases());
    double ratio = medianRatio(IntStream.range(0, readings.caseCount()));
    if (!(ratio > 1e-30 && ratio < 1e30)) {
      throw diagnosis
          .test
          .settings()
          .get("strains")
          .error(
              ratio < 0
                  ? "Most readings have the opposite sign to the strains that the loads cause."
                  : "The loads and the readings do not go together: where one strains a bar, the"
                      + " other does not.",
              "Tension is positive; check the signs and nodes of the forces, the supports, and the"
                  + " table's bars and columns.");
    }
    scale = ratio > PLAUSIBLE || ratio < 1 / PLAUSIBLE ? ratio : 1;
    for (double[] row : expected) {
      Arrays.setAll(row, bar -> scale * row[bar]);
    }
    if (scale > ABSURD || scale < 1 / ABSURD) {
      diagnosis.wrongScale(1 / scale);
    }
  }

  /** Returns the median of reading over expected strain, where that strain is not small. */
  private double medianRatio(IntStream cases) {
    double[] ratios =
        cases
            .mapToObj(
                k -> {
                  double floor =
                      0.2
                          * Math.sqrt(
                              Rows.squares(
                                      Rows.of(
                                          expected[k].length,
                                          bar -> readings.has(k, bar) ? expected[k][bar] : 0))
                                  / expected[k].length);
                  return IntStream.range(0, expected[k].length)
                      .filter(bar -> readings.has(k, bar) && Math.abs(expected[k][bar]) > floor)
                      .mapToDouble(bar -> readings.at(k, bar) / expected[k][bar]);
                })
            .flatMapToDouble(each -> each)
            .sorted()
            .toArray();
    return ratios.length == 0 ? Double.NaN : ratios[ratios.length / 2];
  }

  /** Returns the nominal stiffnesses, scaled so that the strains have the size of the readings. */
  public double[] centre() {
    return readings.truss().nominalTimes(1 / scale);
  }

  /** Returns how much larger a load case's readings are than the others suggest. */
  public double ratioOf(int k) {
    return medianRatio(IntStream.of(k));
  }

  /** Returns the gauges that look dead or reversed beside the nominal truss. */
  public Map<Integer, GaugeFault> suspects(double noise) {
    Map<Integer, GaugeFault> suspects = new TreeMap<>();
    for (int bar : readings.gauged()) {
      fault(readings, bar, expected, noise).ifPresent(fault -> suspects.put(bar, fault));
    }
    return suspects;
  }

  /** Returns the factor between a gauge's readings and the scaled nominal strains. */
  public double gain(int bar) {
    return readings.gain(bar, expected);
  }

  /** Tells whether a gauge looks dead or reversed beside a model's strains. */
  public static Optional<GaugeFault> fault(
      Readings readings, int bar, double[][] model, double noise) {
    double wanted = Math.sqrt(readings.sumOver(bar, k -> model[k][bar] * model[k][bar]));
    double read = Math.sqrt(readings.squaresOf(bar));
    double floor = noise * Math.sqrt(readings.countOf(bar));
    if (wanted < CLEAR * floor) {
      return Optional.empty();
    }
    if (read < 3 * floor && read < 0.2 * wanted) {
      return Optional.of(GaugeFault.DEAD);
    }
    return read > 0.2 * wanted && readings.gain(bar, model) * wanted < -0.8 * read
        ? Optional.of(GaugeFault.REVERSED)
        : Optional.empty();
  }
}
