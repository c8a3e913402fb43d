package org.aleator.field.fit;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.aleator.api.Settings;
import org.aleator.api.spi.CorrelationModel;
import org.aleator.field.correlation.Models;
import org.aleator.numerics.DenseFactor;
import org.aleator.numerics.RadialTable;

/** A correlation model with its scales of fluctuation and its nugget. */
record Structure(String model, double across, double along, double nugget) {
  static final List<String> MODELS = List.of("exponential", "spherical", "matern", "gaussian");

  private static final Map<String, RadialTable> TABLES = new ConcurrentHashMap<>();

  /** Returns the correlations among a sample's readings. */
  DenseFactor.Entries among(Sample sample) {
    RadialTable table = TABLES.computeIfAbsent(model, Structure::tabulate);
    double[] at = sample.scaled(across, along);
    return (i, j) -> {
      double x = at[3 * i] - at[3 * j];
      double y = at[3 * i + 1] - at[3 * j + 1];
      double z = at[3 * i + 2] - at[3 * j + 2];
      return i == j ? 1 : (1 - nugget) * table.atSquared(x * x + y * y + z * z);
    };
  }

  private static RadialTable tabulate(String name) {
    CorrelationModel.Profile profile =
        Models.BUILT_IN.stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow()
            .profile(Settings.of(Map.of()), 3);
    return new RadialTable(r -> profile.correlation().applyAsDouble(r * profile.theta()));
  }

  /** Returns θ in one of a sample's directions. */
  double theta(int direction) {
    return direction == Sample.ACROSS ? across : along;
  }

  boolean isSmooth() {
    return model.equals("matern") || model.equals("gaussian");
  }
}
