package org.aleator.truss.model;

/**
 * Standard deviations of the measurement errors.
 *
 * @param strain of a reading, as a plain strain
 * @param load of a load's size, as a share of it
 * @param strainStated whether the user gave {@code strain}; otherwise it is a guess or an estimate
 * @param loadStated the same for {@code load}
 */
public record Noise(double strain, double load, boolean strainStated, boolean loadStated) {
  /** The error of a load that nothing is known about. */
  public static final double USUAL_LOAD = 0.01;

  /**
   * With fewer readings to spare, an estimate of the noise is too vague to show even gross damage.
   */
  public static final double LEAST_FREEDOM = 2.5;

  /** Returns other sizes from the same sources. */
  public Noise with(double newStrain, double newLoad) {
    return new Noise(newStrain, newLoad, strainStated, loadStated);
  }
}
