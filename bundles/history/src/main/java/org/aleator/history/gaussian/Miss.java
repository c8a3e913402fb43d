package org.aleator.history.gaussian;

/**
 * What one realization missed.
 *
 * @param kind a clause that is the same in every realization with this miss
 * @param reached how far this one got
 * @param size orders the misses of one kind
 */
public record Miss(String kind, String reached, double size, String remedy) {
  /** Returns it as a warning. */
  public String sentence() {
    return kind + ": " + reached + ". " + remedy;
  }
}
