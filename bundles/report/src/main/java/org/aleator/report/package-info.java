/** The service that writes a run's folder. */
@NullMarked
package org.aleator.report;

import org.jspecify.annotations.NullMarked;
