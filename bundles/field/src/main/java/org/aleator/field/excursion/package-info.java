/** The sets where a field passes a threshold, and its extremes. */
@NullMarked
package org.aleator.field.excursion;

import org.jspecify.annotations.NullMarked;
