/** The points and elements that carry a region's values. */
@NullMarked
package org.aleator.field.support;

import org.jspecify.annotations.NullMarked;
