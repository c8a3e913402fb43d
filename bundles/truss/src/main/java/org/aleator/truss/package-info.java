/** The truss services, and the choice among the estimators. */
@NullMarked
package org.aleator.truss;

import org.jspecify.annotations.NullMarked;
