/**
 * The service for load histories: it reads a study, picks a simulator and measures what it gave.
 */
@NullMarked
package org.aleator.history;

import org.jspecify.annotations.NullMarked;
