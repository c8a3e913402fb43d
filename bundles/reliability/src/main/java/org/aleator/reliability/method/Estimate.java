package org.aleator.reliability.method;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.aleator.mesh.plot.Plot;
import org.aleator.reliability.model.Trial;

/** What a method found. */
public final class Estimate {
  public final String method;
  public final Probability probability;
  public final Map<String, Object> facts = new LinkedHashMap<>();
  public final Map<String, List<List<Object>>> tables = new LinkedHashMap<>();
  public final Map<String, String> documents = new LinkedHashMap<>();
  public final List<String> warnings = new ArrayList<>();

  /** Drawn only if a report is wanted. */
  public final List<Supplier<Plot>> plots = new ArrayList<>();

  /** The scenario to show, under its heading. */
  public final Map<String, Trial> shown = new LinkedHashMap<>();

  double beta;

  Estimate(String method, Probability probability) {
    this.method = method;
    this.probability = probability;
    beta = Probability.NORMAL.inverseSurvivalProbability(probability.value());
  }

  /** Returns the reliability index, which is infinite if failure is certain. */
  public double beta() {
    return beta;
  }
}
