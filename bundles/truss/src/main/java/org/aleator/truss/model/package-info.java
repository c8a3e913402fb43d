/** A pin-jointed truss, its test, and its linear static analysis. */
@NullMarked
package org.aleator.truss.model;

import org.jspecify.annotations.NullMarked;
