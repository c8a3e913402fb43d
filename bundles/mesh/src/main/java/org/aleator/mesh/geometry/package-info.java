/** Where an element lies: its map from the unit cube, its size and its moments. */
@NullMarked
package org.aleator.mesh.geometry;

import org.jspecify.annotations.NullMarked;
