package org.aleator.mesh.site;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.Origin;

/** One measured value, at its place in the mesh's coordinates. */
public record Reading(double x, double y, double z, double value, Origin origin) {
  /** Returns x, y and z. */
  public double[] position() {
    return new double[] {x, y, z};
  }

  /** Returns the position as a key, which is equal for equal positions. */
  public List<Double> spot() {
    // Adding zero turns -0.0 into 0.0.
    return List.of(x + 0.0, y + 0.0, z + 0.0);
  }

  /** Returns the positions of some readings as x, y, z triples. */
  public static double[] positions(List<Reading> readings) {
    return readings.stream().flatMapToDouble(each -> Arrays.stream(each.position())).toArray();
  }
}
