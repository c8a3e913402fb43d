/** Gaussian histories: Fourier series, conditioned on records and in windows, and ARMA models. */
@NullMarked
package org.aleator.history.gaussian;

import org.jspecify.annotations.NullMarked;
