/** The columns that results have, whether they are written as a table or as a map. */
@NullMarked
package org.metis.io.table;

import org.jspecify.annotations.NullMarked;
