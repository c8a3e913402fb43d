/** The Karhunen-Loève expansion. */
@NullMarked
package org.aleator.field.modes;

import org.jspecify.annotations.NullMarked;
