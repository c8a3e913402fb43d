/** What the estimators find, and the verdicts drawn from it. */
@NullMarked
package org.aleator.truss.result;

import org.jspecify.annotations.NullMarked;
