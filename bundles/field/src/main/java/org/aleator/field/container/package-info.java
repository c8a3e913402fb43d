/** What only an OSGi container uses: studies from Config Admin, and the shell's commands. */
@NullMarked
package org.aleator.field.container;

import org.jspecify.annotations.NullMarked;
