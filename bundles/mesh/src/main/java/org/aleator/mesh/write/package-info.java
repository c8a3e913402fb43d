/** Writers of realizations. */
@NullMarked
package org.aleator.mesh.write;

import org.jspecify.annotations.NullMarked;
