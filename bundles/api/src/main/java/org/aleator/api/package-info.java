/**
 * What a host uses: the services {@link org.aleator.api.FieldProvider}, {@link
 * org.aleator.api.HistoryProvider}, {@link org.aleator.api.StudyReader}, {@link
 * org.aleator.api.Meshes} and {@link org.aleator.api.Exporter}, and the values they exchange.
 * Everything here is thread-safe, except builders. Wrong input raises {@link
 * org.aleator.api.InputException}, and a run that ends without a result {@link
 * org.aleator.api.RunException}.
 */
@Export
@NullMarked
@Version("1.0.0")
package org.aleator.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
