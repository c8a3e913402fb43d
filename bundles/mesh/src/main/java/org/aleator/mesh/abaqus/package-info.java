/** The reader of Abaqus and CalculiX decks. */
@NullMarked
package org.aleator.mesh.abaqus;

import org.jspecify.annotations.NullMarked;
