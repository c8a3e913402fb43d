package org.aleator.field.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.spi.Parallel;
import org.aleator.field.generator.Mixture;
import org.aleator.field.generator.Source;
import org.aleator.field.marginal.Distribution;
import org.aleator.field.marginal.Transform;
import org.aleator.numerics.NormalStream;
import org.aleator.numerics.Rows;

/**
 * A group's Gaussian variables given its readings: the kriged mean, plus the residual of a
 * realization.
 */
public final class Conditioned implements Source {
  /**
   * Neighbourhoods grow until they add little more than this to the generators' error, which a
   * residual can double.
   */
  private static final double GOOD_ENOUGH = 0.005;

  private static final int MOST_EFFORT = 4;

  private final Mixture mixture;
  private final Observations observations;
  private final ResidualMap map;
  private final Draw own;
  private final double[] means;
  private final double[] within;
  private final DataChecks checks;

  /**
   * Conditions the variables.
   *
   * @param stream drives the field between the supports and the readings
   * @param smoothed whether the transforms average over what varies within an element
   */
  public Conditioned(Prior prior, NormalStream stream, boolean smoothed, Parallel parallel) {
    mixture = prior.mixture;
    observations = prior.observations;
    Kriging kriging = new Kriging(prior, parallel);
    DataChecks.requireConsistent(kriging);
    double[][] estimates = kriging.estimates(parallel);
    means = estimates[0];
    KrigingProbe probe = new KrigingProbe(kriging, parallel);
    double given = prior.generatorError();
    double goal = GOOD_ENOUGH + Math.min(2 * given, Math.max(given, 2 * GOOD_ENOUGH));
    ResidualMap best = new ResidualMap(kriging, estimates, 1, parallel);
    KrigingProbe.Errors errors = probe.measure(means, best, parallel);
    for (int effort = 2;
        effort <= MOST_EFFORT && errors.ofVariances() > goal && !best.exact;
        effort *= 2) {
      ResidualMap wider = new ResidualMap(kriging, estimates, effort, parallel);
      KrigingProbe.Errors less = probe.measure(means, wider, parallel);
      if (less.ofVariances() > 0.8 * errors.ofVariances()) {
        break;
      }
      best = wider;
      errors = less;
    }
    map = best;
    for (int p = 0; p < prior.variables(); p++) {
      int first = p * prior.supports();
      observations.exact(p).keySet().forEach(support -> map.variances[first + support] = 0);
    }
    own = new Draw(stream, map.normalCount());
    within =
        smoothed
                && prior.places.averaged()
                && !observations.distributions.stream().allMatch(Distribution::isNormal)
            ? WithinElements.variances(kriging, parallel)
            : Rows.of(means.length, entry -> 1 - mixture.variance(entry));
    checks = new DataChecks(kriging, estimates, map, errors);
  }

  @Override
  public List<Draw> draws() {
    return Stream.concat(mixture.draws().stream(), Stream.of(own).filter(draw -> draw.count() > 0))
        .toList();
  }

  @Override
  public double[][] values(Normals normals) {
    double[][] values = mixture.values(normals);
    double[][] further = own.count() > 0 ? normals.of(own) : new double[values.length][0];
    double[][] inputs = new double[values.length][];
    for (int b = 0; b < values.length; b++) {
      inputs[b] = Arrays.copyOf(values[b], map.factor.columns());
      System.arraycopy(further[b], 0, inputs[b], means.length, own.count());
    }
    map.factor.multiply(inputs, values);
    Arrays.stream(values).forEach(entries -> Rows.add(entries, means.length, 1, means));
    return values;
  }

  @Override
  public List<double[]> adjoint(double[] weights) {
    double[][] inputs = new double[1][map.factor.columns()];
    map.factor.multiplyTransposed(new double[][] {weights}, inputs);
    List<double[]> parts = new ArrayList<>(mixture.adjoint(inputs[0]));
    if (own.count() > 0) {
      parts.add(Arrays.copyOfRange(inputs[0], means.length, inputs[0].length));
    }
    return parts;
  }

  @Override
  public double mean(int entry) {
    return means[entry];
  }

  @Override
  public double variance(int entry) {
    return map.variances[entry];
  }

  /** Returns the variance of the Gaussian field about its mean within an entry's support. */
  public double within(int entry) {
    return Math.max(0, within[entry]);
  }

  /**
   * Returns a variable's transform that gives each error-free reading back exactly at its point.
   */
  public Transform pinned(int variable, int[] supportOf, Transform transform) {
    Map<Integer, Observations.Datum> exact = observations.exact(variable);
    return exact.isEmpty()
        ? transform
        : new Pinned(
            transform,
            Rows.of(
                supportOf.length,
                place ->
                    Optional.ofNullable(exact.get(supportOf[place]))
                        .map(datum -> datum.reading().value())
                        .orElse(Double.NaN)));
  }

  /** Returns what {@code summary.json} says about the conditioning. */
  public Map<String, Object> summary() {
    return checks.summary;
  }

  /** Returns what a user must know about it, each as the end of a sentence. */
  public List<String> warnings() {
    return List.copyOf(checks.warnings);
  }

  private static final class Pinned implements Transform {
    private final Transform free;

    /** By place; NaN where nothing was read. */
    private final double[] readings;

    Pinned(Transform free, double[] readings) {
      this.free = free;
      this.readings = readings;
    }

    @Override
    public double value(int place, double g) {
      return Double.isNaN(readings[place]) ? free.value(place, g) : readings[place];
    }

    @Override
    public double error() {
      return free.error();
    }
  }
}
