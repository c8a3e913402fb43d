/** What the estimators measure on a run of histories, beside its targets. */
@NullMarked
package org.aleator.history.estimate;

import org.jspecify.annotations.NullMarked;
