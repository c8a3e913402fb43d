package org.aleator.reliability.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.field.marginal.Expansion;
import org.aleator.field.marginal.StationaryLaw;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/** A study's scalar variables. Their correlations are reached by Nataf's model. */
final class Variables implements Scalars {
  private final Settings given;
  private final Map<String, StationaryLaw> laws = new LinkedHashMap<>();
  private final Map<String, Double> constants = new HashMap<>();
  private final double[][] factor;

  Variables(Study study, Settings options, List<String> warnings) {
    given = options.find("variables").orElse(Settings.of(Map.of()));
    for (String name : given.keys()) {
      Settings entry = given.get(name);
      if (!name.matches(Model.NAME)) {
        throw entry.error(
            "'" + name + "' cannot name a variable.",
            "Start with a letter, and use only ASCII letters, digits, _ and -.");
      }
      if (!entry.isMapping()) {
        constants.put(name, entry.number());
      } else {
        entry.allowKeys(StationaryLaw.keys());
        StationaryLaw law = new StationaryLaw(entry, study);
        law.missedMoments("'" + name + "'").ifPresent(warnings::add);
        laws.put(name, law);
      }
    }
    factor = Rows.triangle(laws.size());
    IntStream.range(0, factor.length).forEach(i -> factor[i][i] = 1);
    Settings pairs = options.find("correlation").orElse(Settings.of(List.of()));
    Set<Set<String>> seen = new HashSet<>();
    pairs.items().forEach(pair -> correlate(pair, seen));
    if (!Cholesky.factor(factor, factor.length, 0)) {
      throw pairs.error(
          "No variables with these distributions can have all these correlations.",
          "Make the strongest ones weaker.");
    }
  }

  private void correlate(Settings pair, Set<Set<String>> seen) {
    if (!pair.isList() || pair.items().size() != 3) {
      throw pair.error(
          "A correlation is two variables and a number.", "Write them like [[wind, snow, 0.3]].");
    }
    List<String> random = List.copyOf(laws.keySet());
    List<String> names = pair.items().stream().limit(2).map(name -> name.choice(random)).toList();
    if (names.get(0).equals(names.get(1)) || !seen.add(Set.copyOf(names))) {
      throw pair.error(
          "The correlation of '" + names.get(0) + "' and '" + names.get(1) + "' is already known.",
          "Give each pair of different variables once.");
    }
    List<Expansion> shapes =
        names.stream().map(name -> Objects.requireNonNull(laws.get(name)).expansion()).toList();
    double wanted = pair.items().get(2).number();
    double least = shapes.get(0).correlation(shapes.get(1), -1);
    double most = shapes.get(0).correlation(shapes.get(1), 1);
    if (!(wanted > least && wanted < most)) {
      throw pair.error(
          "These two distributions cannot have the correlation " + Figures.text(wanted) + ".",
          "Give one between " + Figures.text(least) + " and " + Figures.text(most) + ".");
    }
    int first = random.indexOf(names.get(0));
    int second = random.indexOf(names.get(1));
    factor[Math.max(first, second)][Math.min(first, second)] =
        shapes.get(0).gaussian(shapes.get(1), wanted);
  }

  @Override
  public List<String> names() {
    return given.keys();
  }

  @Override
  public int normalCount() {
    return laws.size();
  }

  @Override
  public double[] values(double[] normals) {
    List<String> names = names();
    double[] values = new double[names.size()];
    int row = 0;
    for (int k = 0; k < values.length; k++) {
      StationaryLaw law = laws.get(names.get(k));
      if (law == null) {
        values[k] = Objects.requireNonNull(constants.get(names.get(k)));
      } else {
        values[k] = law.exactValue(Rows.dot(factor[row], normals, row + 1));
        row++;
      }
    }
    return values;
  }
}
