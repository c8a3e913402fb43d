/** Measured records, from CSV and PEER AT2 files. */
@NullMarked
package org.aleator.history.record;

import org.jspecify.annotations.NullMarked;
