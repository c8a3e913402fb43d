/** What is random in a reliability study, and what counts as failure. */
@NullMarked
package org.aleator.reliability.model;

import org.jspecify.annotations.NullMarked;
