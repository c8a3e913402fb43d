/** A truss test's keys, checked and turned into the model. */
@NullMarked
package org.aleator.truss.input;

import org.jspecify.annotations.NullMarked;
