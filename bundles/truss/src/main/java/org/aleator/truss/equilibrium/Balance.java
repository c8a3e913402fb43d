package org.aleator.truss.equilibrium;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;
import org.aleator.truss.model.Noise;
import org.aleator.truss.model.Readings;
import org.aleator.truss.model.Truss;
import org.aleator.truss.result.Diagnosis;
import org.aleator.truss.result.Explanation;
import org.aleator.truss.result.Gap;
import org.aleator.truss.result.GaugeFault;
import org.aleator.truss.result.MonteCarlo;
import org.aleator.truss.result.Screening;
import org.aleator.truss.result.Spread;
import org.aleator.truss.result.Tails;

/** The {@code least-squares} and {@code iterative} estimators, with their checks and errors. */
public final class Balance {
  /** Beyond this shrinkage by noise, a second-order correction no longer holds. */
  private static final double MOST_SHRINKAGE = 0.7;

  /** A node is out of balance if a residual is this many times its standard deviation. */
  private static final double OUTLIER = 6;

  private final Diagnosis diagnosis;
  private final Parallel parallel;
  private final Truss truss;
  private final Noise stated;

  private LeastSquares fit;
  private Perturbation errors;
  private Noise noise;

  /** The strain noise that the residuals leave room for; less than the stated one in exact data. */
  private double realNoise;

  /** Fits the readings, leaving out dead and reversed gauges. */
  public Balance(
      Readings readings, Screening screening, Diagnosis diagnosis, long seed, Parallel parallel) {
    this.diagnosis = diagnosis;
    this.parallel = parallel;

    truss = readings.truss();
    stated = diagnosis.test().noise(0.003 * readings.rms());
    Map<Integer, GaugeFault> faults =
        screening.suspects(Math.max(stated.strain(), readings.resolution()));
    faults.values().removeIf(fault -> fault != GaugeFault.DEAD);
    faults.forEach((bar, fault) -> diagnosis.badGauge(bar, fault, screening.gain(bar)));
    if (!faults.isEmpty()) {
      diagnosis.warnings.add(
          "Damage near by can also silence a bar; 'likelihood' tells that from a dead gauge.");
    }
    fit =
        new LeastSquares(
            faults.isEmpty()
                ? readings
                : readings.without(faults.keySet().stream().mapToInt(bar -> bar).toArray()),
            screening.centre(),
            parallel);
    errors = new Perturbation(fit, seed, parallel);
    noise = estimateNoise();
    // A reversed gauge balances its nodes perfectly, with a negative stiffness.
    int[] reversed = Arrays.stream(negative()).filter(bar -> screening.gain(bar) < 0).toArray();
    if (reversed.length > 0 && reversed.length == negative().length) {
      Arrays.stream(reversed)
          .forEach(bar -> diagnosis.badGauge(bar, GaugeFault.REVERSED, screening.gain(bar)));
      fit = new LeastSquares(fit.readings.without(reversed), screening.centre(), parallel);
      errors = new Perturbation(fit, seed, parallel);
      noise = estimateNoise();
    }
    checkFit();
  }

  private int[] negative() {
    return IntStream.range(0, truss.barCount())
        .filter(
            bar ->
                fit.gap(bar).isEmpty()
                    && fit.ea[bar] < -Math.max(0.02 * fit.centre[bar], OUTLIER * std(bar)))
        .toArray();
  }

  private double[][] residuals() {
    double[][] forces = LeastSquares.forces(fit.readings);
    return IntStream.range(0, forces.length)
        .mapToObj(k -> fit.equations.residual(k, fit.ea, fit.normal.strains[k], forces[k]))
        .toArray(double[][]::new);
  }

  /** Equations differ in their noise and share gauges, so they count as fewer independent ones. */
  private double freedom() {
    return Math.max(1, fit.freedom() / 3.0);
  }

  /** Lays all of the residual at the gauges' door, which errs on the safe side. */
  private Noise estimateNoise() {
    double least = fit.readings.resolution();
    if (fit.freedom() < (stated.strainStated() ? 1 : Noise.LEAST_FREEDOM)
        || !(errors.ofStrains.residual > 0)) {
      if (!stated.strainStated()) {
        throw diagnosis.noiseNeeded();
      }
      realNoise = stated.strain();
      return stated.with(Math.max(least, stated.strain()), stated.load());
    }
    double seen =
        Math.sqrt(
            Arrays.stream(residuals()).mapToDouble(Rows::squares).sum()
                / errors.ofStrains.residual);
    double strain = Math.max(least, stated.strainStated() ? stated.strain() : seen);
    realNoise = Math.min(strain, seen * Math.sqrt(freedom() / Tails.chiSquare(0.999, freedom())));
    return stated.with(strain, stated.load());
  }

  private void checkFit() {
    double[][] residuals = residuals();
    double squares = Arrays.stream(residuals).mapToDouble(Rows::squares).sum();
    double expected =
        Math.pow(noise.strain(), 2) * errors.ofStrains.residual
            + Math.pow(noise.load(), 2) * errors.ofLoads.residual;
    double ratio = fit.freedom() > 0 && expected > 0 ? Math.sqrt(squares / expected) : 0;
    diagnosis.facts.put(
        "fit",
        Figures.map(
            "equations",
            fit.equations.count(),
            "degrees-of-freedom",
            fit.freedom(),
            "residual-ratio",
            ratio));
    diagnosis.noise(noise, false, fit.readings.rms());
    double[] worst = worstEquation(residuals);
    String where =
        "worst at "
            + truss.freedomName((int) worst[2])
            + " in load case '"
            + fit.readings.cases().get((int) worst[1]).name()
            + "'. Check the gauges and loads there, or use 'likelihood', which finds bad gauges.";
    if (Tails.misfits(ratio * ratio * freedom(), freedom())) {
      diagnosis.misfit(
          "the nodes are out of balance by "
              + Figures.text(ratio, 2)
              + " times the noise, and the intervals are widened as much; "
              + where);
      noise = noise.with(ratio * noise.strain(), ratio * noise.load());
      realNoise = noise.strain();
      diagnosis.limitFreedom(freedom());
    } else if (worst[0] > OUTLIER) {
      diagnosis.misfit(
          "a node is out of balance by "
              + Figures.text(worst[0], 2)
              + " times its noise; "
              + where);
    }
    if (negative().length > 0) {
      diagnosis.misfit(
          "it needs a negative stiffness for "
              + truss.barNames(negative())
              + ". Check the signs of the forces and the readings.");
    }
    diagnosis.limitFreedom(noise.strainStated() ? Tails.NORMAL : freedom());
  }

  /**
   * Returns the largest residual in units of its noise, its load case and its degree of freedom.
   */
  private double[] worstEquation(double[][] residuals) {
    double[] variances = new double[truss.freedomCount()];
    for (int i = 0; i < variances.length; i++) {
      int node = i / truss.dimension();
      for (int bar : truss.barsAt(node)) {
        variances[i] +=
            Math.pow(
                noise.strain()
                    * Math.max(fit.ea[bar], fit.centre[bar])
                    * truss.direction(bar, node, i % truss.dimension()),
                2);
      }
    }
    double[] worst = new double[3];
    double[][] forces = LeastSquares.forces(fit.readings);
    // The error of a load spreads through the fit to other nodes.
    double ofLoads =
        Math.pow(
            noise.load()
                * Arrays.stream(forces)
                    .flatMapToDouble(Arrays::stream)
                    .map(Math::abs)
                    .max()
                    .orElse(0),
            2);
    for (int k = 0; k < residuals.length; k++) {
      for (int i = 0; i < variances.length; i++) {
        double size = Math.abs(residuals[k][i]) / Math.sqrt(variances[i] + ofLoads);
        if (size > worst[0]) {
          worst = new double[] {size, k, i};
        }
      }
    }
    return worst;
  }

  private double std(int bar) {
    return Math.sqrt(
        Math.pow(noise.strain(), 2) * errors.ofStrains.variances[bar]
            + Math.pow(noise.load(), 2) * errors.ofLoads.variances[bar]);
  }

  /** Reports the least-squares stiffnesses, with errors by perturbation or else by Monte Carlo. */
  public void leastSquares(Optional<MonteCarlo> monteCarlo) {
    if (monteCarlo.isPresent()) {
      report(
          monteCarlo
              .get()
              .spreads(
                  fit.readings,
                  noise,
                  fit.ea,
                  (readings, sample) -> fit.solveFor(readings),
                  diagnosis));
      return;
    }
    int probes = errors.ofStrains.sampled;
    diagnosis.limitFreedom(probes > 0 ? probes : Tails.NORMAL);
    diagnosis.facts.put(
        "errors",
        Figures.map(
            "method",
            "perturbation",
            "samples",
            probes,
            "std-error",
            probes > 0 ? 1 / Math.sqrt(2.0 * probes) : 0.0));
    report(
        IntStream.range(0, fit.ea.length)
            .mapToObj(
                bar ->
                    new Spread(
                        fit.ea[bar],
                        std(bar),
                        0,
                        Math.pow(noise.strain(), 2) * errors.bias[bar],
                        0))
            .toArray(Spread[]::new));
  }

  /** Reports the stiffnesses of the iterative scheme. */
  public void iterative(MonteCarlo monteCarlo) {
    Iterative scheme = new Iterative(fit, fit.readings, parallel);
    diagnosis.facts.put("convergence", List.copyOf(scheme.changes));
    if (scheme.lastChange() > Iterative.TOLERANCE) {
      diagnosis.warnings.add(
          "The iteration did not settle: its last round changed a stiffness by "
              + Figures.text(100 * scheme.lastChange(), 2)
              + "% of the nominal one. Use 'least-squares', which needs no reactions.");
    }
    if (truss.hasRedundantSupports()
        && IntStream.range(0, truss.barCount())
            .anyMatch(bar -> fit.gap(bar).orElse(Gap.UNSTRESSED) != Gap.UNSTRESSED)) {
      diagnosis.warnings.add(
          "The reactions rest on the nominal stiffness of the bars that are not identified, and the"
              + " intervals do not allow for damage there. 'least-squares' needs no reactions.");
    }
    report(
        monteCarlo.spreads(
            fit.readings,
            noise,
            scheme.ea,
            (readings, sample) -> new Iterative(fit, readings, Serial.INSTANCE).ea,
            diagnosis));
  }

  private void report(Spread[] spreads) {
    // Noise adds σ²·D to H, which shrinks the nominal truss by H⁻¹·σ²·D·EA.
    double[] shrinkage =
        fit.normal.factor.solve(Rows.product(fit.equations.diagonal(realNoise), fit.centre));
    BitSet unstressed = Tails.unstressed(fit.readings, noise.strain());
    Explanation explanation = new Explanation(spreads.length);
    // Where much of a truss has collapsed, the linear estimate understates what the rest suffers.
    long collapsed =
        IntStream.range(0, spreads.length)
            .filter(
                bar ->
                    !unstressed.get(bar)
                        && Math.abs(shrinkage[bar]) > MOST_SHRINKAGE * fit.centre[bar])
            .count();
    double limit = 2 * collapsed > spreads.length - unstressed.cardinality() ? 0 : MOST_SHRINKAGE;
    for (int bar = 0; bar < spreads.length; bar++) {
      Spread spread = spreads[bar];
      double shrunk = Math.abs(shrinkage[bar]) / fit.centre[bar];
      if (unstressed.get(bar) || fit.gap(bar).isPresent() || shrunk > limit) {
        explanation.set(
            bar, unstressed.get(bar) ? Gap.UNSTRESSED : fit.gap(bar).orElse(Gap.SWAMPED));
        continue;
      }
      // EA is a force over a strain; the share of its variance from that strain skews the interval.
      double own =
          Math.pow(spread.value() * noise.strain() / spread.std(), 2) / fit.readings.squaresOf(bar);
      double bias = spread.bias() * Math.pow(realNoise / noise.strain(), 2);
      explanation.set(
          bar,
          new Spread(
              spread.value(),
              spread.std(),
              spread.value() > 0 ? Math.min(1, own) / spread.value() : 0,
              bias,
              2 * Math.abs(bias) * shrunk / (1 - shrunk)));
    }
    diagnosis.explanations.add(explanation);
    diagnosis.sums.addAll(
        fit.sums(Rows.of(spreads.length, bar -> spreads[bar].value()), bar -> spreads[bar].std()));
    diagnosis.facts.put("local-damage-search", "none");
    diagnosis.remarks.add("This estimator does not look for local damage.");
  }
}
