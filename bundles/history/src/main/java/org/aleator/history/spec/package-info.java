/**
 * What a history study asks for: the time axis, and the channels' spectra, distributions and
 * coherence.
 */
@NullMarked
package org.aleator.history.spec;

import org.jspecify.annotations.NullMarked;
