/** Numerical building blocks that know nothing of meshes or studies. */
@NullMarked
package org.aleator.numerics;

import org.jspecify.annotations.NullMarked;
