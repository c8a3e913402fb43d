/** What a report should show. The report bundle draws it. */
@NullMarked
package org.aleator.mesh.plot;

import org.jspecify.annotations.NullMarked;
