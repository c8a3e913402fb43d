/** The reader of Gmsh files. */
@NullMarked
package org.aleator.mesh.gmsh;

import org.jspecify.annotations.NullMarked;
