/** The reliability service, its jobs, and the process that solves for another. */
@NullMarked
package org.aleator.reliability;

import org.jspecify.annotations.NullMarked;
