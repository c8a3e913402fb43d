/**
 * The services that identify a truss from static strains and plan its test, and their immutable
 * results.
 */
@Export
@NullMarked
@Version("1.0.0")
package org.aleator.api.truss;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
