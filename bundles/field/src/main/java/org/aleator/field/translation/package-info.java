/** Finds the Gaussian spectra that give a target once the field is translated to its marginal. */
@NullMarked
package org.aleator.field.translation;

import org.jspecify.annotations.NullMarked;
