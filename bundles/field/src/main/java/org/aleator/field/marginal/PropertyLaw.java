package org.aleator.field.marginal;

import java.nio.DoubleBuffer;
import java.util.Optional;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.support.Places;

/**
 * All that fixes a random property's distribution in one region.
 *
 * @param kernel the correlation of its Gaussian field, unless site data or a given average change
 *     it
 * @param variances that field's variance at each place, before any such change
 */
public record PropertyLaw(
    String region,
    String name,
    Places places,
    Optional<Kernel> kernel,
    DoubleBuffer variances,
    Transform transform) {}
