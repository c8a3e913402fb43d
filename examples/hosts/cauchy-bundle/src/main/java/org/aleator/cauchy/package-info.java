/** An example of a user's correlation model. */
@NullMarked
package org.aleator.cauchy;

import org.jspecify.annotations.NullMarked;
