package org.aleator.field.sketch;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.Realization;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.covariance.Spread;
import org.aleator.field.generator.Mixture;
import org.aleator.field.generator.Source;
import org.aleator.field.marginal.PropertyLaw;
import org.aleator.field.support.Places;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Rows;

/**
 * A random property of one region, as the study states it.
 *
 * @param entry the source's entry for each place
 */
public record Subject(PropertyLaw law, Source source, IntUnaryOperator entry) {
  /**
   * Returns the property at a place whose Gaussian value lies some standard deviations from its
   * mean.
   */
  double value(int place, double score) {
    int own = entry.applyAsInt(place);
    return law.transform()
        .value(place, source.mean(own) + Math.sqrt(Math.max(0, source.variance(own))) * score);
  }

  /** Tells whether no data or given average changes its correlations. */
  boolean hasTarget() {
    return law.kernel().isPresent();
  }

  /**
   * Returns the target correlation of its Gaussian value with that of a property of the same
   * source.
   */
  double correlation(int place, Subject other, int otherPlace) {
    int first = entry.applyAsInt(place);
    int second = other.entry.applyAsInt(otherPlace);
    double correlation =
        ((Mixture) source).target(first, second)
            / Math.sqrt(source.variance(first) * source.variance(second));
    return first == second ? 1 : Math.max(-1, Math.min(1, correlation));
  }

  double read(Realization realization, int place) {
    return realization.view(law.name()).get(law.places().row(place));
  }

  /** Returns up to some places, spread over the region. */
  int[] probes(int most) {
    int count = law.places().count();
    return IntStream.range(0, Math.min(most, count))
        .map(k -> count <= most ? k : Spread.index(k, count))
        .toArray();
  }

  /** Returns the mean width of the elements along an axis, or the spacing of points. */
  double pitch(int axis) {
    Places places = law.places();
    Space space = places.space();
    double width =
        Arrays.stream(probes(200))
            .mapToDouble(place -> places.width(place, axis))
            .average()
            .orElse(0);
    return width > 0
        ? width
        : (space.high(axis) - space.low(axis)) / Math.pow(places.count(), 1.0 / space.dimension());
  }

  /** Returns the share of the correlation that is left at a distance along an axis. */
  double remaining(int axis, double distance) {
    Kernel kernel = law.kernel().orElseThrow();
    return kernel.inSpace(Rows.of(3, k -> k == axis ? distance : 0)) / kernel.sill();
  }
}
