/** Users' files as bytes, text and numbers, with located errors. */
@NullMarked
package org.aleator.mesh.text;

import org.jspecify.annotations.NullMarked;
