package org.aleator.cauchy;

import org.aleator.api.Settings;
import org.aleator.api.spi.CorrelationModel;
import org.aleator.api.spi.CorrelationModel.Distance;
import org.aleator.api.spi.CorrelationModel.Profile;
import org.osgi.service.component.annotations.Component;

/**
 * ρ = (1 + r²)⁻², whose integral over the line is π/2. A study names it as {@code model: cauchy}.
 */
@Component
public final class CauchyModel implements CorrelationModel {
  @Override
  public String name() {
    return "cauchy";
  }

  @Override
  public Profile profile(Settings correlation, int dimension) {
    return new Profile(r -> Math.pow(1 + r * r, -2), Math.PI / 2, Distance.EUCLIDEAN);
  }
}
