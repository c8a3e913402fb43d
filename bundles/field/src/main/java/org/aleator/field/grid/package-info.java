/** The methods that make a field on a grid, and its transfer to any mesh. */
@NullMarked
package org.aleator.field.grid;

import org.jspecify.annotations.NullMarked;
