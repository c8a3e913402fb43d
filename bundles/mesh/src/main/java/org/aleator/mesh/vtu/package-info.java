/** The reader of VTK's XML unstructured grids. */
@NullMarked
package org.aleator.mesh.vtu;

import org.jspecify.annotations.NullMarked;
