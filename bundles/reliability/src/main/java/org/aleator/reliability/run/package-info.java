/** Runs solves here or on a cluster, and journals them. */
@NullMarked
package org.aleator.reliability.run;

import org.jspecify.annotations.NullMarked;
