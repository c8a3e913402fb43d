package org.aleator.field.marginal;

import java.nio.DoubleBuffer;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.support.Places;

/**
 * All that fixes a random property's distribution in one region.
 *
 * @param kernel the correlation of its Gaussian field
 * @param variances that field's variance at each place
 * @param conditioned whether its average is given, which the rest does not account for
 */
public record PropertyLaw(
    String region,
    String name,
    Places places,
    Kernel kernel,
    DoubleBuffer variances,
    Transform transform,
    boolean conditioned) {}
