package org.aleator.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aleator.api.Settings;
import org.aleator.field.marginal.Expansion;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Matrices;
import org.aleator.numerics.Ranking;

/**
 * The correlation matrix of a group's Gaussian fields at one point, corrected for the marginals.
 */
final class CrossCorrelation {
  /** A larger change would give the user a different model from the one asked for. */
  private static final double LARGEST_REPAIR = 0.05;

  private static final double ROUNDING = 1e-9;

  private final List<Variable> variables;
  private final double[][] targets;
  private final double[][] gaussian;

  /** Corrects and checks the pairs, whose indices are into {@code variables}. */
  CrossCorrelation(List<Variable> variables, List<RegionSpec.Pair> pairs, List<String> warnings) {
    this.variables = variables;
    int count = variables.size();
    targets = new double[count][count];
    double[][] wanted = new double[count][count];
    for (int i = 0; i < count; i++) {
      wanted[i][i] = 1;
    }
    for (RegionSpec.Pair pair : pairs) {
      int i = pair.first();
      int j = pair.second();
      requireReachable(pair);
      targets[i][j] = pair.target();
      wanted[i][j] = expansion(i, j).gaussian(expansion(j, i), pair.target());
      wanted[j][i] = wanted[i][j];
    }
    boolean valid = count < 3 || Matrices.smallestEigenvalue(wanted) > -ROUNDING;
    gaussian = valid ? wanted : Matrices.nearestCorrelation(wanted);
    if (!valid) {
      warnings.add(describeRepair(pairs.get(0).settings()));
    }
  }

  /** A pair is stated for the Gaussian fields if both of its properties' correlations are. */
  private Expansion expansion(int of, int with) {
    return ofGaussian(of, with) ? Expansion.IDENTITY : variables.get(of).marginal().expansion();
  }

  private boolean ofGaussian(int i, int j) {
    return variables.get(i).correlation().ofGaussian()
        && variables.get(j).correlation().ofGaussian();
  }

  private double stated(int i, int j, double ofNormals) {
    return expansion(i, j).correlation(expansion(j, i), ofNormals);
  }

  private String names(int i, int j) {
    return "'" + variables.get(i).name() + "' and " + variables.get(j).label();
  }

  private void requireReachable(RegionSpec.Pair pair) {
    double low = stated(pair.first(), pair.second(), -1);
    double high = stated(pair.first(), pair.second(), 1);
    if (pair.target() < low - ROUNDING || pair.target() > high + ROUNDING) {
      throw pair.settings()
          .error(
              "The correlation "
                  + Figures.text(pair.target(), 6)
                  + " between "
                  + names(pair.first(), pair.second())
                  + " cannot be reached with their distributions.",
              "The reachable range is "
                  + Figures.text(low, 4)
                  + " to "
                  + Figures.text(high, 4)
                  + ".");
    }
  }

  private String describeRepair(Settings where) {
    int count = variables.size();
    int worst =
        Ranking.largest(
            count * count, 1, k -> k / count < k % count ? change(k / count, k % count) : -1)[0];
    int i = worst / count;
    int j = worst % count;
    String change =
        "the nearest valid set moves that of "
            + names(i, j)
            + " from "
            + Figures.text(targets[i][j])
            + " to "
            + Figures.text(stated(i, j, gaussian[i][j]))
            + ", by "
            + Figures.text(change(i, j), 2)
            + ".";
    if (change(i, j) > LARGEST_REPAIR) {
      throw where.error(
          "The cross-correlations contradict each other (their matrix is not positive definite): "
              + change,
          "Weaken them, and list every pair: one that is not listed counts as 0.");
    }
    return "The cross-correlations were repaired, as their matrix is not positive definite: "
        + change;
  }

  private double change(int i, int j) {
    return Math.abs(stated(i, j, gaussian[i][j]) - targets[i][j]);
  }

  /** Returns the Gaussian correlation of two variables. */
  double between(int i, int j) {
    return gaussian[i][j];
  }

  /** Returns what {@code summary.json} says about each pair, and warns of what trends do to it. */
  List<Map<String, Object>> summary(List<String> warnings) {
    List<Map<String, Object>> entries = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      for (int j = i + 1; j < variables.size(); j++) {
        double effect = trendEffect(i, j);
        if (effect > Limits.CORRELATION) {
          warnings.add(
              "Trends change the shapes of "
                  + names(i, j)
                  + ", and with them their correlation, by up to "
                  + Figures.text(effect, 2)
                  + ".");
        }
        entries.add(
            Figures.map(
                "properties",
                List.of(variables.get(i).name(), variables.get(j).name()),
                "target",
                targets[i][j],
                "gaussian",
                gaussian[i][j],
                "achieved",
                stated(i, j, gaussian[i][j]),
                "reachable",
                Figures.list(stated(i, j, -1), stated(i, j, 1)),
                "trend-effect",
                effect));
      }
    }
    return entries;
  }

  private double trendEffect(int i, int j) {
    double worst = 0;
    for (Expansion a : variables.get(i).marginal().expansions()) {
      for (Expansion b : variables.get(j).marginal().expansions()) {
        worst =
            Math.max(
                worst, Math.abs(a.correlation(b, gaussian[i][j]) - stated(i, j, gaussian[i][j])));
      }
    }
    return ofGaussian(i, j) ? 0 : worst;
  }
}
