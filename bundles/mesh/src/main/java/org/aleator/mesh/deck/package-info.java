/** Writes a user's Abaqus or CalculiX deck again with a realization's materials. */
@NullMarked
package org.aleator.mesh.deck;

import org.jspecify.annotations.NullMarked;
