package org.aleator.truss.plan;

import java.util.Map;
import org.aleator.numerics.Figures;
import org.aleator.truss.likelihood.Likelihood;
import org.aleator.truss.likelihood.SettlingLoad;
import org.aleator.truss.model.Truss;

/** What is said of accounts that fit equally well, and of the load that would part them. */
public final class Ambiguity {
  private Ambiguity() {}

  /** Returns the entry in {@code summary.json}. */
  public static Map<String, Object> summary(SettlingLoad next, Truss truss) {
    return Figures.map(
        "name",
        next.load().name(),
        "loads",
        next.load().describe(truss),
        "separation",
        next.separation(),
        "settles",
        next.settles());
  }

  /** Returns the warning. */
  public static String sentence(Likelihood likelihood, SettlingLoad next, Truss truss) {
    int[] disputed = likelihood.disputed();
    String question =
        disputed.length == 0
            ? "Different sets of stiffnesses fit the readings equally well."
            : "There is local damage or a bad gauge among "
                + truss.barNames(disputed)
                + ", but the readings cannot tell where.";
    return question
        + (next.settles()
            ? " The load " + next.load().label(truss) + " would settle it."
            : next.separation() > 1
                ? " The best load, "
                    + next.load().label(truss)
                    + ", is too small to settle it; enlarge it, or inspect these bars."
                : " No candidate load would settle it; inspect these bars.");
  }
}
