package org.aleator.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;

/** Words the remedy for a name that is not among the valid ones. */
final class Spelling {
  private static final int MOST_LISTED = 20;
  private static final int LONGEST_COMPARED = 100;

  /** A name that needs more edits per letter is no slip, and suggesting it would mislead. */
  private static final double FURTHEST = 0.6;

  private Spelling() {}

  static String remedy(String given, Collection<String> valid) {
    if (valid.isEmpty()) {
      return "Remove it.";
    }
    String nearest =
        valid.stream().min(Comparator.comparingDouble(name -> score(given, name))).orElseThrow();
    String listed = valid.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    String more =
        valid.size() > MOST_LISTED ? " and " + (valid.size() - MOST_LISTED) + " more" : "";
    boolean alike = score(given, nearest) <= FURTHEST || folded(nearest).startsWith(folded(given));
    return (alike ? "Did you mean '" + nearest + "'? " : "") + "Valid here: " + listed + more + ".";
  }

  /** Edits per letter, so that a short name does not win by being short. */
  private static double score(String given, String name) {
    String a = folded(given);
    String b = folded(name);
    return distance(a, b) / (double) Math.max(1, Math.max(a.length(), b.length()));
  }

  private static String folded(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
  }

  /** Insertions, deletions, replacements and swaps of neighbours that turn a into b. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
