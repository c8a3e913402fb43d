package org.aleator.field.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.field.covariance.JointCovariance;
import org.aleator.field.covariance.Spread;
import org.aleator.numerics.DenseFactor;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Matrices;
import org.aleator.numerics.Rows;

/**
 * The correlations between properties' Gaussian residuals, from the places where both were read.
 */
final class CrossFit {
  private static final int FEWEST = 5;
  private static final int SAMPLED = 500;
  private static final double STRONGEST = 0.99;

  /** The study leaves out a weaker correlation if its interval holds 0. */
  private static final double WEAK = 0.2;

  final List<Map<String, Object>> summary = new ArrayList<>();

  /** As a study's {@code cross-correlation} lists them. */
  final List<List<Object>> pairs = new ArrayList<>();

  /** For each property, the first of those that the pairs link it to. */
  final int[] groups;

  CrossFit(List<PropertyFit> fits, List<String> warnings) {
    int count = fits.size();
    groups = IntStream.range(0, count).toArray();
    double[][] matrix = JointCovariance.identity(count);
    for (int p = 0; p < count; p++) {
      for (int q = 0; q < p; q++) {
        Estimate estimate = estimate(fits.get(q), fits.get(p));
        List<String> names = List.of(fits.get(q).quantity.name(), fits.get(p).quantity.name());
        Map<String, Object> entry = new LinkedHashMap<>(Map.of("properties", names));
        entry.putAll(estimate.summary());
        summary.add(Collections.unmodifiableMap(entry));
        if (Math.abs(estimate.value()) >= WEAK || estimate.low() > 0 || estimate.high() < 0) {
          matrix[p][q] = estimate.value();
          matrix[q][p] = estimate.value();
          int kept = Math.min(groups[p], groups[q]);
          int merged = Math.max(groups[p], groups[q]);
          Arrays.setAll(groups, k -> groups[k] == merged ? kept : groups[k]);
        }
        if (!estimate.isBounded()) {
          warnings.add(
              "The data cannot give the correlation of '"
                  + names.get(0)
                  + "' and '"
                  + names.get(1)
                  + "', as they were read together at fewer than "
                  + FEWEST
                  + " places. The study takes it as 0.");
        }
      }
    }
    // Pairs from different places may contradict each other; shrinking all alike keeps their signs.
    double shrink =
        count < 2 ? 1 : Math.min(1, STRONGEST / (1 - Matrices.smallestEigenvalue(matrix)));
    if (shrink < STRONGEST - 1e-6) {
      warnings.add(
          "The cross-correlations contradict each other, so the study has them "
              + Figures.text(100 * (1 - shrink), 2)
              + "% weaker.");
    }
    for (int p = 0; p < count; p++) {
      for (int q = 0; q < p; q++) {
        if (matrix[p][q] != 0) {
          pairs.add(
              List.of(
                  fits.get(q).quantity.name(), fits.get(p).quantity.name(), shrink * matrix[p][q]));
        }
      }
    }
  }

  /** Fisher's interval, with Bartlett's effective number of pairs n²/Σρ₁ρ₂. */
  private static Estimate estimate(PropertyFit a, PropertyFit b) {
    Map<List<Double>, Integer> inB = new HashMap<>();
    IntStream.range(0, b.sample.size())
        .forEach(j -> inB.putIfAbsent(b.sample.readings.get(j).spot(), j));
    int[] first =
        IntStream.range(0, a.sample.size())
            .filter(i -> inB.containsKey(a.sample.readings.get(i).spot()))
            .toArray();
    int[] second =
        Arrays.stream(first)
            .map(i -> inB.getOrDefault(a.sample.readings.get(i).spot(), 0))
            .toArray();
    int n = first.length;
    if (n < FEWEST) {
      return Estimate.assumed(0);
    }
    DenseFactor.Entries ofA = a.regression.structure.among(a.sample);
    DenseFactor.Entries ofB = b.regression.structure.among(b.sample);
    double overlap =
        IntStream.range(0, Math.min(n, SAMPLED))
            .map(k -> n <= SAMPLED ? k : Spread.index(k, n))
            .mapToDouble(
                i ->
                    IntStream.range(0, n)
                        .mapToDouble(j -> ofA.at(first[i], first[j]) * ofB.at(second[i], second[j]))
                        .sum())
            .average()
            .orElseThrow();
    double rho =
        Math.max(
            -1,
            Math.min(
                1,
                Rows.correlation(Rows.pick(a.residuals, first), Rows.pick(b.residuals, second))));
    double half = Math.tanh(Estimate.Z95 / Math.sqrt(Math.max(0.5, n / overlap - 3)));
    return new Estimate(rho, (rho - half) / (1 - rho * half), (rho + half) / (1 + rho * half));
  }
}
