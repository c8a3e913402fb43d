/** Draws plots as SVG, with PNG for meshes. Neither needs a script, a font or a display. */
@NullMarked
package org.aleator.report.draw;

import org.jspecify.annotations.NullMarked;
