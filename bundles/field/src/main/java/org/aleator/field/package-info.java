/** The pipeline from standard normals to properties, and the service that publishes it. */
@NullMarked
package org.aleator.field;

import org.jspecify.annotations.NullMarked;
