/** Translates a trip's ids into a graph's indices. Not exported. */
@NullMarked
package org.metis.internal.trip;

import org.jspecify.annotations.NullMarked;
