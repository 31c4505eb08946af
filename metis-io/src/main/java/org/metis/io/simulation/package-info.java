/** Runs routes through SUMO. */
@NullMarked
package org.metis.io.simulation;

import org.jspecify.annotations.NullMarked;
