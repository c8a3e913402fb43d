/** What summaries and the command line share: JSON text and the product's version. */
@NullMarked
package org.aleator.report.json;

import org.jspecify.annotations.NullMarked;
