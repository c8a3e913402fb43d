/** Conditions Gaussian fields on site data, by kriging the residual. */
@NullMarked
package org.aleator.field.data;

import org.jspecify.annotations.NullMarked;
