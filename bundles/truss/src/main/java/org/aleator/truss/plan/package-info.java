/** The choice of loads and gauges that makes the worst expected error least. */
@NullMarked
package org.aleator.truss.plan;

import org.jspecify.annotations.NullMarked;
