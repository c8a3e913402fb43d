/** Correlation models, their frames, and the kernels of Gaussian fields. */
@NullMarked
package org.aleator.field.correlation;

import org.jspecify.annotations.NullMarked;
