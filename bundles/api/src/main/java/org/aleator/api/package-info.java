/**
 * What a host uses: the services, such as {@link org.aleator.api.FieldProvider}, and the values
 * they exchange. Everything here is thread-safe, except builders.
 *
 * <p>Wrong input raises {@link org.aleator.api.InputException}, and a run that ends without a
 * result {@link org.aleator.api.RunException}. Interrupting the calling thread raises {@link
 * java.util.concurrent.CancellationException}, and a stopped bundle or a removed extension {@link
 * IllegalStateException}.
 *
 * <p>Later releases may add constants to an enum and methods to a {@code ProviderType}, but no
 * component to a record.
 */
@Export
@NullMarked
@Version("1.0.0")
package org.aleator.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
