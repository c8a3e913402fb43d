/** Identification from the equilibrium of the nodes (Bocchini 2008, ch. 8). */
@NullMarked
package org.aleator.truss.equilibrium;

import org.jspecify.annotations.NullMarked;
