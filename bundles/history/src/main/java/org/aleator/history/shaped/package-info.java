/** Non-Gaussian histories: translations, spectral correction and the extension of a record. */
@NullMarked
package org.aleator.history.shaped;

import org.jspecify.annotations.NullMarked;
