/** Reads tables as spreadsheets save them, and writes tables that spreadsheets open safely. */
@NullMarked
package org.metis.io.csv;

import org.jspecify.annotations.NullMarked;
