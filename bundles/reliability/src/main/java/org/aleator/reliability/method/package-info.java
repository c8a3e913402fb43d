/** The methods that turn responses into a failure probability. */
@NullMarked
package org.aleator.reliability.method;

import org.jspecify.annotations.NullMarked;
