/** The commands. They reach everything through services, as any host does. */
@NullMarked
package org.aleator.cli;

import org.jspecify.annotations.NullMarked;
