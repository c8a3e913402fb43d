/**
 * Carries lines between a reliability run and a worker process on each of Spark's executors. A
 * line's id ends at its first tab, and a reply has the id of its request.
 */
@NullMarked
package org.aleator.spark;

import org.jspecify.annotations.NullMarked;
