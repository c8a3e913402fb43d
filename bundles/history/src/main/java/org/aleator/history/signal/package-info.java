/** Estimators for evenly sampled signals. */
@NullMarked
package org.aleator.history.signal;

import org.jspecify.annotations.NullMarked;
