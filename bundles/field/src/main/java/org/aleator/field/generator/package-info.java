/** Linear maps from standard normals to Gaussian values, and the choice among them. */
@NullMarked
package org.aleator.field.generator;

import org.jspecify.annotations.NullMarked;
