/** The solvers that turn a scenario into a response. */
@NullMarked
package org.aleator.reliability.solver;

import org.jspecify.annotations.NullMarked;
