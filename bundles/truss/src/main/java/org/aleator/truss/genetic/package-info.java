/** The genetic search for stiffnesses that equilibrium does not give (Bocchini 2008, ch. 9). */
@NullMarked
package org.aleator.truss.genetic;

import org.jspecify.annotations.NullMarked;
