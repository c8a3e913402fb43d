/** Site data: tables and soundings, their units, and their place in a mesh. */
@NullMarked
package org.aleator.mesh.site;

import org.jspecify.annotations.NullMarked;
