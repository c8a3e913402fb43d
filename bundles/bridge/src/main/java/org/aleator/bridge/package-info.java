/** Both directions of the C interface, through JNA. */
@NullMarked
package org.aleator.bridge;

import org.jspecify.annotations.NullMarked;
