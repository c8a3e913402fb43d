/** Compares a run's realizations with their targets, for the report. */
@NullMarked
package org.aleator.field.sketch;

import org.jspecify.annotations.NullMarked;
