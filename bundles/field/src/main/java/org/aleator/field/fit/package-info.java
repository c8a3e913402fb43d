/** Fits distributions, trends and correlations to site data, and writes the study. */
@NullMarked
package org.aleator.field.fit;

import org.jspecify.annotations.NullMarked;
