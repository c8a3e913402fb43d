/** Where each realization's standard normals come from. */
@NullMarked
package org.aleator.field.sampling;

import org.jspecify.annotations.NullMarked;
