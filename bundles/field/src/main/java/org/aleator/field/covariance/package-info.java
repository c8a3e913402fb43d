/** The covariance between points and element averages. */
@NullMarked
package org.aleator.field.covariance;

import org.jspecify.annotations.NullMarked;
