package org.aleator.truss;

import org.aleator.api.spi.Parallel;
import org.aleator.api.truss.Identification;
import org.aleator.numerics.Rows;
import org.aleator.truss.input.TrussTest;

/** The identified stiffnesses, with the correlations of their errors. */
public final class JointStiffness {
  public final Identification identification;
  private final double[][] directions;

  JointStiffness(Identification identification, double[][] directions) {
    this.identification = identification;
    this.directions = directions;
  }

  /** Identifies a truss by the likelihood. */
  public static JointStiffness of(TrussTest test, Parallel parallel) {
    return new Identifier(test, parallel).joint();
  }

  /** Returns how many independent standard normals the errors take. */
  public int normalCount() {
    return directions[0].length;
  }

  /** Returns a bar's error in its own standard deviations. */
  public double error(int bar, double[] normals) {
    return Rows.dot(directions[bar], normals, normals.length);
  }
}
