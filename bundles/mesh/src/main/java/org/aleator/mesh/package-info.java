/** The service that reads and measures meshes. */
@NullMarked
package org.aleator.mesh;

import org.jspecify.annotations.NullMarked;
