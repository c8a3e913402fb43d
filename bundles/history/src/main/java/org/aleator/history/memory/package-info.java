/** Channels that follow from another one through a model with memory (Gurley 1997, sec. 3.3). */
@NullMarked
package org.aleator.history.memory;

import org.jspecify.annotations.NullMarked;
