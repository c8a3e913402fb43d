/** The reader of study files. */
@NullMarked
package org.aleator.study;

import org.jspecify.annotations.NullMarked;
