/** What planners' formats share: matrices, zones, units of length and default junctions. */
@NullMarked
package org.metis.io.planning;

import org.jspecify.annotations.NullMarked;
