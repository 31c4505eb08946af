/** Reads the networks and trip tables of the Transportation Networks benchmarks. */
@NullMarked
package org.metis.io.tntp;

import org.jspecify.annotations.NullMarked;
