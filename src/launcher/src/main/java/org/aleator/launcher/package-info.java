/** Starts Aleator's bundles in an embedded Felix. */
@NullMarked
package org.aleator.launcher;

import org.jspecify.annotations.NullMarked;
