/** A study as one HTML file that opens offline. The page itself is among the resources. */
@NullMarked
package org.metis.report;

import org.jspecify.annotations.NullMarked;
