/** Simulates fields straight from sparse readings, by Bayesian compressive sensing. */
@NullMarked
package org.aleator.field.sensing;

import org.jspecify.annotations.NullMarked;
