/** Distributions, their trends, and the transform from Gaussian values to properties. */
@NullMarked
package org.aleator.field.marginal;

import org.jspecify.annotations.NullMarked;
