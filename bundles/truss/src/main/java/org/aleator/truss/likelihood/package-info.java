/** Identification by fitting the strains themselves, with the errors of the loads as unknowns. */
@NullMarked
package org.aleator.truss.likelihood;

import org.jspecify.annotations.NullMarked;
