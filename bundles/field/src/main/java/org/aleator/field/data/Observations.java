package org.aleator.field.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.field.marginal.Distribution;
import org.aleator.field.marginal.Score;
import org.aleator.field.support.Places;
import org.aleator.mesh.site.Quantity;
import org.aleator.mesh.site.Reading;
import org.aleator.numerics.Figures;
import org.aleator.numerics.KdTree;
import org.aleator.numerics.Rows;

/** A group's readings as Gaussian values, each at one of some distinct sites. */
public final class Observations {
  /** Their covariance matrix then takes 0.6 GB. */
  private static final int MOST = 12_000;

  /** A reading this near to a point of the mesh, as a share of the mesh's extent, lies on it. */
  private static final double COINCIDENT = 1e-9;

  /** One reading of a variable. */
  record Datum(int variable, int site, Score score, Reading reading) {}

  final RegionData source;
  final List<String> names;
  final List<Distribution> distributions;
  final List<Datum> data = new ArrayList<>();

  /** The sites as x, y, z triples. */
  final double[] sites;

  /** For each site, the support that is the same point, or -1. */
  final int[] supportAt;

  /** Transforms the readings of the variables with some names and distributions. */
  public Observations(
      RegionData source, List<String> names, List<Distribution> distributions, Places supports) {
    this.source = source;
    this.names = names;
    this.distributions = distributions;
    int count =
        names.stream()
            .flatMap(name -> source.quantity(name).stream())
            .mapToInt(each -> each.readings().size())
            .sum();
    if (count > MOST) {
      throw source
          .settings()
          .error(
              "There are "
                  + count
                  + " readings of "
                  + String.join(", ", names)
                  + ", but at most "
                  + MOST
                  + " are kriged together.",
              "Thin them with 'spacing'; a tenth of theta loses little.");
    }
    int[] points =
        IntStream.range(0, count == 0 ? 0 : supports.count()).filter(supports::isPoint).toArray();
    Function<Reading, Integer> coincident = coincidence(supports, points);
    Map<List<Double>, Integer> indices = new LinkedHashMap<>();
    List<Integer> onSupport = new ArrayList<>();
    for (int p = 0; p < names.size(); p++) {
      Optional<Quantity> quantity = source.quantity(names.get(p));
      for (Reading reading : quantity.map(Quantity::readings).orElse(List.of())) {
        int support = coincident.apply(reading);
        List<Double> spot =
            support < 0
                ? reading.spot()
                : Figures.list(Rows.of(3, axis -> supports.centre(support, axis)));
        int site = indices.computeIfAbsent(spot, key -> onSupport.size());
        if (site == onSupport.size()) {
          onSupport.add(support);
        }
        data.add(
            new Datum(
                p, site, Score.of(distributions.get(p), quantity.orElseThrow(), reading), reading));
      }
    }
    sites = indices.keySet().stream().flatMap(List::stream).mapToDouble(x -> x).toArray();
    supportAt = onSupport.stream().mapToInt(i -> i).toArray();
  }

  private static Function<Reading, Integer> coincidence(Places supports, int[] points) {
    if (points.length == 0) {
      return reading -> -1;
    }
    KdTree tree =
        new KdTree(Rows.of(3 * points.length, k -> supports.centre(points[k / 3], k % 3)));
    double slack = COINCIDENT * supports.space().extent();
    return reading -> {
      double[] at = reading.position();
      int nearest = points[tree.nearest(at, points.length, 1)[0]];
      return IntStream.range(0, 3)
              .allMatch(
                  axis ->
                      Math.abs(at[axis] - supports.centre(nearest, axis))
                          <= slack + 4 * Math.ulp(at[axis]))
          ? nearest
          : -1;
    };
  }

  /** Tells whether none of the variables is measured. */
  public boolean isEmpty() {
    return data.isEmpty();
  }

  /** Returns the indices of a variable's readings. */
  int[] of(int variable) {
    return IntStream.range(0, data.size()).filter(d -> data.get(d).variable == variable).toArray();
  }

  /** Returns, by support, a variable's readings that lie on one and have no error. */
  Map<Integer, Datum> exact(int variable) {
    Map<Integer, Datum> exact = new HashMap<>();
    for (Datum datum : data) {
      if (datum.variable == variable && supportAt[datum.site] >= 0 && datum.score.noise() == 0) {
        exact.putIfAbsent(supportAt[datum.site], datum);
      }
    }
    return exact;
  }
}
