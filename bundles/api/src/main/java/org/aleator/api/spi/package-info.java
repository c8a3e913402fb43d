/**
 * Extension points. A bundle that registers a {@link org.aleator.api.spi.CorrelationModel}, {@link
 * org.aleator.api.spi.GeneratorMethod}, {@link org.aleator.api.spi.MeshReader}, {@link
 * org.aleator.api.spi.ResultWriter} or {@link org.aleator.api.spi.ResponseSolver} service makes it
 * available by name. A built-in name cannot be replaced. Implementations must be thread-safe.
 */
@Export
@NullMarked
@Version("1.0.0")
package org.aleator.api.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
