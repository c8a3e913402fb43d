/** The one reader of users' tables, as text or as workbooks. */
@NullMarked
package org.aleator.mesh.table;

import org.jspecify.annotations.NullMarked;
