package org.aleator.truss.result;

import java.util.Locale;

/** Why a test gives no stiffness for a bar. */
public enum Gap {
  UNSTRESSED("no load strains it beyond the noise; add a load that does"),
  UNGAUGED("it has no usable gauge, and its stiffness changes no other reading; gauge it"),
  GROUP(
      "the readings depend only on a combination with other bars; 'aleator plan' looks for a load"
          + " that parts them"),
  NO_EQUATION(
      "this estimator needs a node at which it and all other bars are gauged; try 'likelihood'"),
  SWAMPED("noise in the strains pulls this estimator towards zero; try 'likelihood'"),
  WEAK("the readings depend too little on it to bound it; 'aleator plan' looks for a better load");

  private final String advice;

  Gap(String advice) {
    this.advice = advice;
  }

  String advice() {
    return advice;
  }

  /** Returns the name in {@code summary.json}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
